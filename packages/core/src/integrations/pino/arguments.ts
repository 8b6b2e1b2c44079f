// Rewrites the arguments of a call where pino reads them otherwise than our loggers do.
import { isError, isPlainObject, messageOf, read, redactArgument } from '../../kernel/index.js';
import type { Fields, Redactor } from '../../kernel/index.js';
import { instanceFields } from '../../render/index.js';
import { serialize } from './serializers.js';
import type { Serializers } from './types.js';

/** What a logger does to its fields and messages. A child with none of these options shares its parent's. */
export interface Transforms {
  readonly serializers: Serializers;
  readonly redact: Redactor | undefined;
  readonly msgPrefix: string | undefined;
}

function transformFields(fields: Fields, { serializers, redact }: Transforms): Fields {
  const serialized = serialize(fields, serializers);
  return redact === undefined ? serialized : redact(serialized);
}

/** Changes `args` in place, but none of the objects in it. */
export function transformArguments(args: unknown[], transforms: Transforms): void {
  const { redact, msgPrefix } = transforms;
  // A missing object before the message is no fields, as in `log.error(maybeError, 'message')`.
  if ((args[0] === undefined || args[0] === null) && args.length > 1) args.shift();
  if (msgPrefix !== undefined) {
    const at = typeof args[0] === 'object' ? 1 : 0;
    if (typeof args[at] === 'string') args[at] = msgPrefix + args[at];
  }
  for (let i = 0; i < args.length; i++) {
    let arg = args[i];
    if (typeof arg !== 'object' || arg === null) continue;
    if (i === 0 && !isPlainObject(arg)) arg = mergingObject(arg, transforms);
    if (args.length === 1 && transforms.serializers.err !== undefined) addErrorMessage(args, arg as object);
    if (isPlainObject(arg)) args[i] = transformFields(arg, transforms);
    else if (redact !== undefined) args[i] = redactArgument(arg, redact);
  }
}

/** The fields that pino makes of a first argument that is no plain object. */
function mergingObject(first: object, { serializers }: Transforms): unknown {
  if (isError(first)) return serializers.err === undefined ? first : { err: first };
  if (read(first, 'method') && read(first, 'headers') && read(first, 'socket')) return { req: first };
  if (typeof read(first, 'setHeader') === 'function') return { res: first };
  return instanceFields(first) ?? first;
}

/** A lone error gives the message, whatever its serializer leaves of it. */
function addErrorMessage(args: unknown[], fields: object): void {
  const error = read(fields, 'err');
  if (isError(error) && read(fields, 'msg') === undefined) args.push(messageOf(error));
}
