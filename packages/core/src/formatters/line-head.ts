import type { LogRecord } from '../kernel/index.js';
import { ByteBuilder, type Encoded } from '../render/index.js';
import type { Clock } from './clock.js';
import { LabelCache } from './label-cache.js';

export type HeadWriter = (out: ByteBuilder, record: LogRecord) => void;

/** Writes the time and then what `label` gives. The last such head is kept, since the lines of a burst share it. */
export function lineHead(clock: Pick<Clock, 'write'>, label: (record: LogRecord) => string): HeadWriter {
  const labels = new LabelCache(label);
  const head = new ByteBuilder(0);
  let headTime = NaN;
  let headLabel: Encoded | undefined;
  return (out, record) => {
    const { time } = record;
    const encoded = labels.get(record);
    if (time !== headTime || encoded !== headLabel) {
      // Invalid until it is whole, in case the stack runs out on the way.
      headLabel = undefined;
      head.length = 0;
      clock.write(head, time);
      head.encoded(encoded);
      headTime = time;
      headLabel = encoded;
    }
    out.append(head);
  };
}
