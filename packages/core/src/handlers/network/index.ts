export * from './address.js';
export * from './alerts/endpoint.js';
export * from './alerts/http.js';
export * from './alerts/smtp.js';
export * from './log-server.js';
export * from './socket.js';
export * from './syslog.js';
export * from './tls-options.js';
