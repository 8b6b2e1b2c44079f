// Python's rules for padding text and formatting numbers.

/** How one placeholder wants its value. */
export interface Spec {
  fill: string;
  /** Unset: numbers go right, and text goes left. `=` pads between the sign and the digits. */
  align: '<' | '>' | '^' | '=' | undefined;
  /** The `0` flag: pad a number with zeros. */
  zero: boolean;
  /** What stands before a number that is not negative. */
  sign: string;
  /** The `#` flag. */
  alternate: boolean;
  width: number;
  grouping: string;
  precision: number | undefined;
  /** A conversion letter, or nothing. */
  type: string;
  /** Set by `%r` and `!r`, or by `%a` and `!a`. */
  repr: 'r' | 'a' | undefined;
}

export const NO_SPEC: Spec = {
  fill: ' ',
  align: undefined,
  zero: false,
  sign: '',
  alternate: false,
  width: 0,
  grouping: '',
  precision: undefined,
  type: '',
  repr: undefined,
};

const RADIX: Record<string, number> = { b: 2, o: 8, x: 16, d: 10, i: 10, u: 10 };
const MAX_DECIMALS = 90;

/** The first `count` code points. */
export function firstPoints(text: string, count: number | undefined): string {
  if (count === undefined || text.length <= count) return text;
  return Array.from(text.slice(0, 2 * count))
    .slice(0, count)
    .join('');
}

export function padText(text: string, { width, fill, align }: Spec, usual: '<' | '>' = '<'): string {
  if (text.length >= 2 * width) return text;
  const missing = Math.max(width - Array.from(text).length, 0);
  const side = align ?? usual;
  const before = side === '<' ? 0 : side === '^' ? missing >> 1 : missing;
  return fill.repeat(before) + text + fill.repeat(missing - before);
}

export function formatNumber(value: number | bigint, spec: Spec): string {
  const type = spec.type.toLowerCase();
  const size = value < 0 ? -value : value;
  const finite = typeof size === 'bigint' || Number.isFinite(size);
  const radix = finite ? RADIX[type] : undefined;
  let digits: string;
  if (!finite) digits = String(size);
  else if (radix === undefined) digits = formatFloat(size, type, spec);
  else
    digits = wholeOf(size)
      .toString(radix)
      .padStart(spec.precision ?? 0, '0');
  if (spec.alternate && /[efg%]/.test(type)) digits = digits.replace(/^\d+(?=[e%]|$)/, '$&.');
  let lead = value < 0 && (radix === undefined || size >= 1) ? '-' : spec.sign;
  if (spec.alternate && radix !== undefined && radix !== 10) lead += `0${type}`;
  if (finite && type !== spec.type) [lead, digits] = [lead.toUpperCase(), digits.toUpperCase()];
  const fill = spec.zero && spec.fill === ' ' ? '0' : spec.fill;
  const inside = spec.align === '=' || (spec.zero && spec.align === undefined);
  if (finite && spec.grouping !== '')
    digits = group(digits, spec.grouping, radix ?? 10, inside && fill === '0' ? spec.width - lead.length : 0);
  if (spec.width === 0) return lead + digits;
  if (inside) return lead + padText(digits, { ...spec, fill, align: '>', width: spec.width - lead.length });
  return padText(lead + digits, { ...spec, fill }, '>');
}

function wholeOf(size: number | bigint): number | bigint {
  if (typeof size === 'bigint') return size;
  return size <= Number.MAX_SAFE_INTEGER ? Math.trunc(size) : BigInt(size);
}

/** Separates the whole digits in groups, and adds zeros to them until the text is `width` long. */
function group(digits: string, separator: string, radix: number, width: number): string {
  const whole = (radix === 10 ? /^\d*/ : /^\w*/).exec(digits)![0];
  const groupSize = radix === 10 ? 3 : 4;
  let text = digits.slice(whole.length);
  for (let i = 0; i < whole.length || text.length < width; i++)
    text = (whole[whole.length - 1 - i] ?? '0') + (i > 0 && i % groupSize === 0 ? separator : '') + text;
  return text;
}

function formatFloat(size: number | bigint, type: string, { precision, alternate }: Spec): string {
  const real = Number(size);
  const decimals = Math.min(precision ?? 6, MAX_DECIMALS);
  if (type === 'f') return fixed(real, decimals);
  if (type === '%') return `${fixed(real * 100, decimals)}%`;
  if (type === 'e') return exponential(real, decimals);
  if (type !== 'g' && precision === undefined) return String(size);
  const significant = Math.max(decimals, 1);
  const scientific = exponential(real, significant - 1);
  const exponent = Number(scientific.split('e')[1]);
  const text =
    exponent < -4 || exponent >= significant ? scientific : fixed(real, significant - 1 - exponent);
  // regexp-ok: a number's digits, of which there are at most a few hundred.
  return alternate ? text : text.replace(/\.0*(?=e|$)|(?<=\.\d*[1-9])0+(?=e|$)/, '');
}

/** As `toFixed`, but an exact tie goes to the even digit. */
function fixed(size: number, decimals: number): string {
  if (!Number.isFinite(size)) return String(size);
  if (size >= 1e21) return BigInt(size) + (0).toFixed(decimals).slice(1);
  const isTie = (size * 2 ** (decimals + 1)) % 2 === 1;
  const down = isTie ? size.toFixed(decimals + 1).replace(/\.?5$/, '') : '';
  return /[02468]$/.test(down) ? down : size.toFixed(decimals);
}

function exponential(size: number, decimals: number): string {
  // oxlint-disable-next-line number-arg-out-of-range -- the limit has been 100 since ES2018
  const exact = size.toExponential(100);
  const tie = /^50*(e.*)/.exec(exact.slice(decimals + 2));
  const down = tie === null ? '' : exact.slice(0, decimals + 2).replace(/\.$/, '');
  const text = /[02468]$/.test(down) ? down + tie![1]! : size.toExponential(decimals);
  return text.replace(/(?<=e[+-])\d$/, '0$&');
}

/** A string in quotes, as Python's `repr` and `ascii` write it. */
export function reprOf(text: string, kind: 'r' | 'a' = 'r'): string {
  const mark = text.includes("'") && !text.includes('"') ? '"' : "'";
  const body = text
    .replaceAll('\\', '\\\\')
    .replaceAll(mark, `\\${mark}`)
    .replaceAll('\n', '\\n')
    .replaceAll('\t', '\\t');
  return mark + (kind === 'r' ? body : body.replace(/[^\0-\x7f]/gu, escapePoint)) + mark;
}

function escapePoint(character: string): string {
  const hex = character.codePointAt(0)!.toString(16);
  if (hex.length <= 2) return `\\x${hex}`;
  return hex.length <= 4 ? `\\u${hex.padStart(4, '0')}` : `\\U${hex.padStart(8, '0')}`;
}
