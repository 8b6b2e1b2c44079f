export * from './bodies.js';
export * from './body-content.js';
export * from './capture-requests.js';
export * from './exchange.js';
export * from './http-logging.js';
export * from './options.js';
export * from './request-details.js';
export * from './types.js';
