// Access records are half of a server's lines, and most of their values repeat. The JSON of those is cached.
import type { LogRecord } from '../../kernel/index.js';
import { Encoded, flat, limits, redaction, ValueWriter } from '../../render/index.js';
import type { FieldStyle } from '../each-field.js';
import { toText } from '../encode.js';

const MAX_VALUES = 512;
const MAX_LENGTH = 256;
/** With limits as high as this, no cached value could have been cut. */
const MIN_BYTES = 16 * 1024;

/** `,"key":value` for the values that one field has had. */
class MemberCache {
  readonly #members = new Map<unknown, Encoded>();
  #last: { value: unknown; member: Encoded | undefined } = { value: undefined, member: undefined };

  get(value: unknown): Encoded | undefined {
    if (value !== this.#last.value) this.#last = { value, member: this.#members.get(value) };
    return this.#last.member;
  }

  set(value: string | number, text: string): Encoded {
    const member = new Encoded(text);
    if (this.#members.size >= MAX_VALUES) this.#members.clear();
    // A copy, since a slice would keep all of its header alive.
    this.#members.set(typeof value === 'string' ? flat(value) : value, member);
    this.#last = { value, member };
    return member;
  }
}

const newCaches = () => ({
  rules: redaction.rules,
  method: new MemberCache(),
  route: new MemberCache(),
  status: new MemberCache(),
  remoteAddress: new MemberCache(),
  userAgent: new MemberCache(),
});

/** Writes what `style` would, for the access record of a request that this process served. */
export function accessStyle(style: FieldStyle): FieldStyle {
  let caches = newCaches();
  return {
    ...style,
    field(out, writer, source, key, value, record) {
      if (caches.rules !== redaction.rules) caches = newCaches();
      const cache =
        Math.min(limits.stringLength, writer.budget) < MIN_BYTES ? undefined : cacheOf(caches, key);
      if (cache === undefined || !isCacheable(value))
        return style.field(out, writer, source, key, value, record);
      const member = cache.get(value) ?? cache.set(value, memberText(style, source, key, value, record));
      out.encoded(member);
      writer.budget -= member.length;
    },
  };
}

// A function of its own, so that a field that is cached pays for no closure.
function memberText(
  style: FieldStyle,
  source: object,
  key: string,
  value: unknown,
  record?: LogRecord,
): string {
  return toText((out) => style.field(out, new ValueWriter(), source, key, value, record));
}

function isCacheable(value: unknown): value is string | number {
  return typeof value === 'number' || (typeof value === 'string' && value.length <= MAX_LENGTH);
}

function cacheOf(caches: ReturnType<typeof newCaches>, key: string): MemberCache | undefined {
  switch (key) {
    case 'method':
      return caches.method;
    case 'route':
      return caches.route;
    case 'status':
      return caches.status;
    case 'remoteAddress':
      return caches.remoteAddress;
    case 'userAgent':
      return caches.userAgent;
    default:
      return undefined;
  }
}
