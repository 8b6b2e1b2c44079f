// The values that `args`, `kwargs` and `defaults` hold in an INI file. Python evaluates them; we only parse.
import { show } from '../../kernel/index.js';
import { MAX_DEPTH, TOO_DEEP } from '../limits.js';
import type { Place } from '../place.js';

// A string that is not closed is a token too: to search for its end again from each quote in it is quadratic.
const TOKEN = /#.*|[rRuU]?(?:'(?:[^'\\\n]|\\.)*'?|"(?:[^"\\\n]|\\.)*"?)|\$\{[^{}]*\}|[\w.]+|\*\*|\S/g;
const MAX_LENGTH = 65_536;
const CONSTANTS = new Map(Object.entries({ True: true, False: false, None: null }));
const ESCAPES = new Map(
  Object.entries({
    a: '\x07',
    b: '\b',
    f: '\f',
    n: '\n',
    r: '\r',
    t: '\t',
    v: '\v',
    '\\': '\\',
    "'": "'",
    '"': '"',
  }),
);

/** Text, numbers, tuples, lists and dicts, with `+`, `*` and `**`. A name such as `sys.stdout` gives `ext://sys.stdout`. */
export function readLiteral(text: string, place: Place): unknown {
  if (text.length > MAX_LENGTH) return place.fail(`It is longer than ${MAX_LENGTH} characters.`);
  try {
    return new Parser((text.match(TOKEN) ?? []).filter((token) => token[0] !== '#')).whole();
  } catch (error) {
    if (error instanceof SyntaxError) return place.fail(error.message);
    throw error;
  }
}

class Parser {
  readonly #tokens: string[];
  #at = 0;
  #depth = 0;

  constructor(tokens: string[]) {
    this.#tokens = tokens;
  }

  whole(): unknown {
    return this.#tuple(undefined);
  }

  /** `(x)` is x, and `(x,)` a tuple. */
  #tuple(end: string | undefined): unknown {
    const items = this.#items(end, () => this.#sum());
    return items.length === 1 && this.#tokens[this.#at - 2] !== ',' ? items[0] : items;
  }

  #items<T>(end: string | undefined, item: () => T): T[] {
    if (++this.#depth > MAX_DEPTH) throw new SyntaxError(TOO_DEEP);
    const items: T[] = [];
    while (!this.#take(end)) {
      items.push(item());
      if (!this.#take(',') && this.#tokens[this.#at] !== end) throw unexpected(this.#tokens[this.#at]);
    }
    this.#depth--;
    return items;
  }

  #sum(): unknown {
    let value = this.#product();
    while (this.#take('+')) {
      const next = this.#product();
      if (isText(value) && isText(next)) value += next;
      else value = numberFor('+', value) + numberFor('+', next);
    }
    return value;
  }

  #product(): unknown {
    let value = this.#power();
    while (this.#take('*')) value = numberFor('*', value) * numberFor('*', this.#power());
    return value;
  }

  #power(): unknown {
    const base = this.#atom();
    return this.#take('**') ? numberFor('**', base) ** numberFor('**', this.#atom()) : base;
  }

  #atom(): unknown {
    const token = this.#tokens[this.#at++];
    if (token === undefined) throw unexpected(token);
    if (token === '(') return this.#tuple(')');
    if (token === '[') return this.#items(']', () => this.#sum());
    if (token === '{') return Object.fromEntries(this.#items('}', () => this.#pair()));
    if (token.startsWith('${')) return token;
    if (/^[ru]?['"]/i.test(token)) return unquote(token);
    if (CONSTANTS.has(token)) return CONSTANTS.get(token);
    if (/^\d/.test(token)) {
      const number = Number(token.replaceAll('_', ''));
      // A size such as 10MB stays text, for its setting to read.
      return Number.isNaN(number) ? token : number;
    }
    if (!/^[a-z_]/i.test(token)) throw unexpected(token);
    if (this.#take('(')) {
      throw new SyntaxError(
        `${show(token)} is called, and a config runs no code. Write the value, or \${VARIABLE}.`,
      );
    }
    return `ext://${token}`;
  }

  #pair(): [string, unknown] {
    const key = this.#sum();
    if (!isText(key)) throw new SyntaxError('A key of a dict must be in quotes.');
    if (!this.#take(':')) throw unexpected(this.#tokens[this.#at]);
    return [key, this.#sum()];
  }

  #take(token: string | undefined): boolean {
    if (this.#tokens[this.#at] !== token) return false;
    this.#at++;
    return true;
  }
}

function isText(value: unknown): value is string {
  return typeof value === 'string' && !value.startsWith('ext://');
}

function numberFor(operator: string, value: unknown): number {
  if (typeof value === 'number') return value;
  throw new SyntaxError(`${operator} cannot be used on ${show(value)}: a config runs no code.`);
}

function unexpected(token: string | undefined): SyntaxError {
  const cause = token === undefined ? 'It ends too early' : `${show(token)} is out of place`;
  return new SyntaxError(`${cause}. Write Python values, as in ('app.log', 'a') or {'delay': True}.`);
}

function unquote(token: string): string {
  const body = /^\w?(['"])((?:[^\\]|\\.)*)\1$/.exec(token)?.[2];
  if (body === undefined) throw new SyntaxError(`${show(token)} has no closing quote.`);
  if (/^r/i.test(token)) return body;
  return body.replace(/\\(x[\da-fA-F]{2}|u[\da-fA-F]{4}|.)/g, (whole, code: string) =>
    code.length > 1 ? String.fromCharCode(parseInt(code.slice(1), 16)) : (ESCAPES.get(code) ?? whole),
  );
}
