// Reads one client of a log server.
import type { Socket } from 'node:net';
import { LineSplitter, show, type LogRecord } from '../../kernel/index.js';
import { maskText } from '../../render/index.js';
import { hostAndPort } from './address.js';
import { parseWireLine } from './wire-format.js';

const MAX_NAME_LENGTH = 1024;
const MAX_REPORTS_OF_A_CLIENT = 3;
const HTTP_REQUEST = /^[A-Z]{3,8} \S+ HTTP\/\d/;

export interface Receiver {
  maxLineBytes: number;
  take(record: LogRecord): void;
  /** `problem` completes "The log server …". */
  report(problem: string): void;
}

export function receive(socket: Socket, { maxLineBytes, take, report }: Receiver): void {
  const client = hostAndPort(socket.remoteAddress ?? 'unknown', socket.remotePort ?? 0);
  let lineNumber = 0;
  let skipped = 0;
  let refused = false;

  function skip(why: string): void {
    if (++skipped <= MAX_REPORTS_OF_A_CLIENT) report(`skipped line ${lineNumber} from ${client}: ${why}.`);
  }

  function onLine(line: string): void {
    lineNumber++;
    // `trim` also removes a byte order mark.
    const text = line.trim();
    if (text === '' || refused) return;
    const record = parseWireLine(text);
    if (record !== undefined) {
      if (record.name.length <= MAX_NAME_LENGTH) take(record);
      else skip(`its logger's name is over ${MAX_NAME_LENGTH} characters`);
    } else if (lineNumber === 1 && HTTP_REQUEST.test(text)) {
      // Any web page can post to a loopback port, and its body must not become records.
      refused = true;
      socket.destroy();
      report(`closed the connection from ${client}: it speaks HTTP. Send JSON lines over plain TCP.`);
    } else {
      skip(`${show(maskText(text.slice(0, 1024)))} is not a record in JSON`);
    }
  }

  const splitter = new LineSplitter(maxLineBytes, {
    line: onLine,
    piece(_text, _isLast, isFirst) {
      if (!isFirst) return;
      lineNumber++;
      skip(`it is longer than maxLineBytes (${maxLineBytes})`);
    },
  });
  socket.on('data', (chunk: Buffer) => splitter.write(chunk));
  // A client that was killed resets its connection, which is no fault of the server's.
  socket.on('error', () => {});
  socket.on('close', () => {
    splitter.endLine();
    if (skipped > MAX_REPORTS_OF_A_CLIENT) report(`skipped ${skipped} lines in all from ${client}.`);
  });
}
