import {
  createAppLogger,
  defaultHandler,
  getLogger,
  NameFilter,
  shutdown,
  StreamHandler,
} from '@dendrolog/core';
import { resetLogging } from '@dendrolog/core/testing';
import { setupLogging } from '@dendrolog/express';
import express from 'express';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { captureStream, ListHandler } from '../support/capture.js';

const NAMES = ['', 'shop', 'shop.db', 'http', 'http.access', 'library'];
const LEVELS = [10, 20, 30, 40];

const name = fc.constantFrom(...NAMES);
const level = fc.constantFrom(0, ...LEVELS);
const step = fc.oneof(
  fc.record({ setting: fc.constant('level'), name, value: level }),
  fc.record({ setting: fc.constantFrom('propagate', 'disabled', 'default'), name, value: fc.boolean() }),
  fc.record({ setting: fc.constantFrom('list', 'console', 'filtered'), name, value: level }),
  fc.record({ setting: fc.constant('app'), name: fc.constant('shop'), value: fc.boolean() }),
  fc.record({ setting: fc.constant('adapter'), name: fc.constant('shop') }),
  fc.record({ setting: fc.constant('log'), name, value: level }),
);
// No two steps write the same setting: only there does order matter.
const steps = fc.uniqueArray(step, {
  selector: (each) => `${each.setting} ${each.name}`,
  minLength: 2,
  maxLength: 12,
});
const twoOrders = steps.chain((all) =>
  fc.tuple(fc.constant(all), fc.shuffledSubarray(all, { minLength: all.length })),
);

test('where records go does not depend on the order of set-up steps', () => {
  const stderr = captureStream();
  const outcome = (order) => {
    resetLogging();
    const lists = {};
    const list = (key, options) => (lists[key] = new ListHandler(options));
    for (const { setting, name, value } of order) {
      const logger = getLogger(name);
      const label = { format: (record) => `console@${name} ${record.message}` };
      ({
        level: () => logger.setLevel(value),
        propagate: () => (logger.propagate = value),
        disabled: () => (logger.disabled = value),
        default: () => (value ? logger.addHandler(defaultHandler) : logger.removeHandler(defaultHandler)),
        list: () => logger.addHandler(list(name, { level: value })),
        console: () =>
          logger.addHandler(new StreamHandler(process.stderr, { level: value, formatter: label })),
        filtered: () =>
          logger.addHandler(list(`${name}!`, { level: value, filters: [new NameFilter('library')] })),
        app: () => createAppLogger({ name, debug: value }),
        adapter: () => setupLogging(express(), { name }),
        log: () => logger.log(value, 'early'),
      })[setting]();
    }
    // Records from before set-up go out now. early.test.js holds that each of them appears once.
    void shutdown();
    stderr.text = '';
    for (const handler of Object.values(lists)) handler.records = [];
    for (const name of NAMES) for (const level of LEVELS) getLogger(name).log(level, `${name}/${level}`);
    const console = stderr.lines.map((line) => line.replace(/^\[.*?]/, ''));
    return {
      console,
      lists: Object.fromEntries(Object.entries(lists).map(([key, handler]) => [key, handler.messages])),
    };
  };
  fc.assert(
    fc.property(twoOrders, ([first, second]) => void expect(outcome(second)).toEqual(outcome(first))),
    { seed: 1, numRuns: 400 },
  );
});
