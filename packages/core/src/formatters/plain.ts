import { asRecord, type Formatter } from '../kernel/index.js';
import { impliedKeys } from './access-message.js';
import { TextWriter } from './text-parts.js';

/** What a handler without a formatter writes: the message, then the fields and the error. */
export const plainFormatter: Formatter = {
  format(given) {
    const record = asRecord(given);
    const writer = new TextWriter();
    const line = writer.message(record.message) + writer.fields(record, impliedKeys(record));
    return (record.message === '' ? line.trimStart() : line) + writer.errors(record.error);
  },
};
