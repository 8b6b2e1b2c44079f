import type { Writable } from 'node:stream';
import { check, DeferredFlush, LineSplitter, loadBuiltin, toLevel } from '../../kernel/index.js';
import type { Level, Logger } from '../../kernel/index.js';
import { limits } from '../../render/index.js';

/**
 * A Writable that makes a record of each line, at INFO by default, without colour codes or the final newline. Blank
 * lines are skipped, and an unfinished line is logged when the stream or the process ends.
 *
 * @example
 * import { spawn } from 'node:child_process';
 *
 * spawn('pg_dump', ['shop']).stderr.pipe(asStream(getLogger('shop.backup'), 'warning'));
 */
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
  const log = (line: string): void => {
    const text = stripVTControlCharacters(line);
    if (text.trim() !== '') logger.log(number, text);
  };
  const lines = new LineSplitter(limits.stringLength, { line: log, piece: log });
  const lastLine = new DeferredFlush(() => lines.endLine());
  return new streams.Writable({
    write(chunk: Buffer, _encoding, done) {
      lines.write(chunk);
      // Each part of an endless line becomes a record of its own.
      if (lines.isInLongLine) lines.endLine();
      if (lines.isInLine) lastLine.schedule();
      else lastLine.cancel();
      done();
    },
    final(done) {
      void lastLine.run();
      done();
    },
  });
}
