import {
  MEMORY_OPTIONS,
  MemoryHandler,
  NullHandler,
  STREAM_OPTIONS,
  StreamHandler,
} from '../../handlers/index.js';
import type { WritableLike } from '../../handlers/index.js';
import type { HandlerLike } from '../../kernel/index.js';
import { keysOf, parser, refuse } from '../parsers.js';
import { ALERT_HANDLERS } from './alert-handlers.js';
import { configClass, type ConfigClass } from './class.js';
import { FILE_HANDLERS } from './file-handlers.js';
import { NETWORK_HANDLERS } from './network-handlers.js';

const stream = parser<WritableLike>({ type: 'string' }, (value, place) => {
  if (typeof (value as Partial<WritableLike>).write === 'function') return value as WritableLike;
  const name =
    typeof value === 'string'
      ? /^(?:sys\.|process\.)?(stdout|stderr)$/.exec(value.toLowerCase())?.[1]
      : undefined;
  return name === undefined
    ? refuse(value, place, 'ext://sys.stdout or ext://sys.stderr')
    : process[name as 'stdout'];
});

/** Names of other handlers, which `create` looks up. */
export const handlerNames = (type: 'string' | 'list') => parser({ type }, (value) => value);

export const HANDLERS: ConfigClass<HandlerLike>[] = [
  configClass({
    names: ['StreamHandler', 'logging.StreamHandler', 'colorlog.StreamHandler'],
    made: StreamHandler,
    keys: keysOf(STREAM_OPTIONS, { stream }),
    positional: ['stream'],
    create: ({ stream, ...rest }) => new StreamHandler(stream, rest),
  }),
  ...FILE_HANDLERS,
  configClass({
    names: ['MemoryHandler', 'logging.handlers.MemoryHandler'],
    made: MemoryHandler,
    keys: keysOf(MEMORY_OPTIONS, { target: handlerNames('string') }),
    positional: ['capacity', 'flushLevel', 'target', 'flushOnClose'],
    create({ target, ...rest }, { handler, place }) {
      if (target !== undefined)
        return new MemoryHandler({ ...rest, target: handler(target, place.at('target')) });
      place.warn('It has no "target", so its records go nowhere until the program calls setTarget.');
      return new MemoryHandler(rest);
    },
  }),
  configClass({
    names: ['NullHandler', 'logging.NullHandler'],
    made: NullHandler,
    keys: {},
    create: () => new NullHandler(),
  }),
  ...NETWORK_HANDLERS,
  ...ALERT_HANDLERS,
];
