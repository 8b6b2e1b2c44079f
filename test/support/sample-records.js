// The parts of a plain, a failed and an access record, for the tests that write JSON lines and read them back.
export const ISO = '2026-12-24T09:30:04.310Z';
export const TRACE_ID = '4bf92f3577b34da6a3ce929d0e0e4736';
export const base = { name: 'shop', message: 'hi', time: Date.parse(ISO), pid: 42 };
export const error = Object.assign(new TypeError('bad', { cause: new Error('root') }), { code: 'E1' });
export const failed = {
  ...base,
  level: 'error',
  fields: { id: 7, requestId: 'r1', traceId: TRACE_ID },
  error,
};
export const accessFields = {
  method: 'GET',
  url: '/items/7',
  route: '/items/:id',
  status: 200,
  durationMs: 2.1,
  bytes: 5,
  remoteAddress: '127.0.0.1',
  userAgent: 'curl',
  requestId: 'r1',
};
export const access = {
  ...base,
  name: 'http.access',
  message: '127.0.0.1 GET /items/7 200 2.1ms',
  fields: accessFields,
};
