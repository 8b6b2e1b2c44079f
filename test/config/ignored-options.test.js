import { dictConfig } from '@dendrolog/core/config';
import { expect, test } from 'vitest';
import { captureStream } from '../support/capture.js';

const formatter = (name, options) => ({ formatters: { f: { '()': name, ...options } } });
const pythonJson = (options) => formatter('pythonjsonlogger.json.JsonFormatter', options);
const queue = { class: 'logging.handlers.QueueHandler', handlers: [], formatter: 'json' };

test.for([
  ['formatters.f.datefmt', pythonJson({ datefmt: '%H:%M' })],
  ['formatters.f.json_indent', pythonJson({ json_indent: 2 })],
  ['formatters.f.log_colors', formatter('colorlog.ColoredFormatter', { log_colors: { INFO: 'green' } })],
  ['handlers.q.formatter', { handlers: { q: queue } }],
  ['loggers.shop.handlers', { incremental: true, loggers: { shop: { handlers: ['file'] } } }],
])('%s is accepted, with a warning that it has no effect', ([path, config]) => {
  const stderr = captureStream();
  dictConfig({ version: 1, ...config });
  expect(stderr.lines).toEqual([expect.stringContaining(`${path}: It has no effect.`)]);
});

test.for([
  pythonJson({ datefmt: '', json_ensure_ascii: false, style: '%', json_indent: null }),
  formatter('uvicorn.logging.DefaultFormatter', { use_colors: 'False' }),
  { incremental: true, loggers: { shop: { handlers: [] } } },
])('an option that would change nothing gets none (%$)', (config) => {
  const stderr = captureStream();
  dictConfig({ version: 1, ...config });
  expect(stderr.text).toBe('');
});
