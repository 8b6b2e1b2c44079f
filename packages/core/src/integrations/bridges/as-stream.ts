import type { Writable } from 'node:stream';
import { check, DeferredFlush, loadBuiltin, toLevel, type Level, type Logger } from '../../kernel/index.js';
import { limits } from '../../render/index.js';

/** A Writable that makes a record of each line, without colour codes or the final newline. Blank lines are skipped. */
export function asStream(logger: Logger, level: Level = 'info'): Writable {
  check(
    typeof logger?.log === 'function',
    'asStream: the logger',
    logger,
    'a logger, such as getLogger("web")',
  );
  const number = toLevel(level, 'asStream: level');
  // Loaded here, to keep the main entry light.
  const streams = loadBuiltin('node:stream');
  const { stripVTControlCharacters } = loadBuiltin('node:util');
  const decoder = new (loadBuiltin('node:string_decoder').StringDecoder)();
  let partial = '';
  const log = (line: string): void => {
    const text = stripVTControlCharacters(line).replace(/\r$/, '');
    if (text.trim() !== '') logger.log(number, text);
  };
  const lastLine = new DeferredFlush(() => {
    const line = partial + decoder.end();
    partial = '';
    log(line);
  });
  return new streams.Writable({
    write(chunk: Buffer, _encoding, done) {
      const lines = decoder.write(chunk).split('\n');
      lines[0] = partial + lines[0];
      partial = lines.pop()!;
      lines.forEach(log);
      if (partial === '') lastLine.cancel();
      else if (partial.length < limits.stringLength) lastLine.schedule();
      else void lastLine.run();
      done();
    },
    final(done) {
      void lastLine.run();
      done();
    },
  });
}
