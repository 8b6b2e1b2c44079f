import { getLogger, JsonFormatter, StreamHandler } from '@dendrolog/core';
import { asPino } from '@dendrolog/core/pino';
import pino from 'pino';

/** A stream that keeps each line, parsed, without what tells two runs or loggers apart. */
function sink() {
  const lines = [];
  const write = (text) => {
    const { time: _time, pid: _pid, hostname: _hostname, name: _name, ...line } = JSON.parse(text);
    lines.push(line);
    return true;
  };
  return { lines, write };
}

export function realPino(options = {}) {
  const stream = sink();
  return { log: pino(options, stream), lines: stream.lines };
}

/** `asPino` on a logger at INFO that writes pino's format. */
export function ourPino(options) {
  const stream = sink();
  const logger = getLogger('shop');
  logger.setLevel('info');
  logger.addHandler(new StreamHandler(stream, { formatter: new JsonFormatter({ preset: 'pino' }) }));
  return { log: asPino(logger, options), lines: stream.lines, logger };
}
