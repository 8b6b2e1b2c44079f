import fc from 'fast-check';
import { expect, test } from 'vitest';
import { BoundedQueue } from './bounded-queue.js';

const sizeOf = (items) => items.reduce((sum, { bytes }) => sum + bytes, 0);
const steps = fc.array(fc.tuple(fc.constantFrom('push', 'push', 'take', 'restore', 'trim'), fc.nat(9)));

test('it holds what an array would', () => {
  const property = fc.property(steps, (given) => {
    const [queue, model] = [new BoundedQueue(4, 20), []];
    for (const [step, count] of given) {
      if (step === 'push') queue.push((model[model.length] = { bytes: count }));
      if (step === 'take') expect(queue.take(count)).toEqual(model.splice(0, count));
      if (step === 'restore') queue.restore(queue.take(count));
      if (step === 'trim') {
        const dropped = [];
        while (model.length > 4 || sizeOf(model) > 20) dropped.push(model.shift());
        expect(queue.trim()).toEqual(dropped);
      }
      expect([queue.peek(Infinity), queue.length, queue.bytes]).toEqual([model, model.length, sizeOf(model)]);
      expect(queue.hasRoom(3)).toBe(model.length < 4 && sizeOf(model) <= 17);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});
