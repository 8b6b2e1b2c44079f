import { getLogger } from '@dendrolog/core';
import { expect } from 'vitest';
import { ListHandler } from '../support/capture.js';
import { eventually } from '../support/http.js';

/** Takes every record at the root. `access(n)` waits for n access records, and returns all there are. */
export function watchRoot(options) {
  const handler = new ListHandler(options);
  getLogger().addHandler(handler);
  const from = (name) => handler.records.filter((record) => record.name === name);
  return {
    handler,
    from,
    async access(count = 1) {
      await eventually(() => expect(from('http.access').length).toBeGreaterThanOrEqual(count));
      // A second record for one request would come with the events that follow at once.
      await new Promise((resolve) => setTimeout(resolve, 10));
      return from('http.access');
    },
  };
}

/** The options of a POST, for a client's `request`. */
export const post = (type, body, headers) => ({
  method: 'POST',
  headers: { 'content-type': type, ...headers },
  body,
});

export const bodiesOf = ({ fields: { requestBody, responseBody } }) => ({ requestBody, responseBody });
