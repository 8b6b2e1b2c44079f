// Reads a format in Python's %, { or $ style into text and placeholders.
import { escapeInline } from '../render/index.js';
import { NO_SPEC, type Spec } from './format-spec.js';

export type Style = '%' | '{' | '$';

export interface Placeholder {
  name: string;
  spec: Spec;
}

/** Says what is wrong, `offset` characters into the token that is being read. */
type Fail = (problem: string, offset?: number) => never;

const MAX_WIDTH = 1000;

/** The format that prints only the message. */
export const MESSAGE_ONLY: Record<Style, string> = { '%': '%(message)s', '{': '{message}', $: '${message}' };

const STYLES: Record<Style, { token: RegExp; read(token: string, fail: Fail): string | Placeholder }> = {
  '%': { token: /%%|%(?:\([^()]*\)?[#0+ -]*[\d*]*(?:\.[\d*]*)?[hlL]?[^]?)?/g, read: readPercent },
  '{': { token: /\{\{|\}\}|\{[^{}]*\}?|\}/g, read: readBrace },
  $: { token: /\$(?:\$|\w+|\{[^{}]*\}?)?/g, read: readDollar },
};

/** An error that shows `text` with a caret under position `at`. */
export function syntaxError(option: string, text: string, at: number, problem: string): SyntaxError {
  const before = escapeInline(text.slice(Math.max(at - 100, 0), at));
  const picture = `  ${before}${escapeInline(text.slice(at, at + 100))}\n  ${' '.repeat(before.length)}^`;
  return new SyntaxError(`PatternFormatter: ${option}, column ${at + 1}: ${problem}\n${picture}`);
}

export function parsePattern(fmt: string, style: Style): (string | Placeholder)[] {
  const pieces: (string | Placeholder)[] = [];
  let text = '';
  let end = 0;
  for (const { 0: token, index } of fmt.matchAll(STYLES[style].token)) {
    const piece = STYLES[style].read(token, (problem, offset = 0) => {
      throw syntaxError('the format', fmt, index + offset, problem);
    });
    text += fmt.slice(end, index) + (typeof piece === 'string' ? piece : '');
    end = index + token.length;
    if (typeof piece === 'string') continue;
    if (text !== '') pieces.push(text);
    pieces.push(piece);
    text = '';
  }
  if (pieces.length === 0) throw syntaxError('the format', fmt, 0, namesNothing(fmt, style));
  text += fmt.slice(end);
  return text === '' ? pieces : [...pieces, text];
}

function namesNothing(fmt: string, style: Style): string {
  const meant = /%\(\w/.test(fmt) ? '%' : /\$\{?\w/.test(fmt) ? '$' : /\{\w/.test(fmt) ? '{' : style;
  const hint = meant === style ? '' : `, or set style to "${meant}"`;
  return `it names no field in the "${style}" style. Add one, such as ${MESSAGE_ONLY[style]}${hint}.`;
}

function toWidth(digits: string, fail: Fail): number {
  return Number(digits) <= MAX_WIDTH ? Number(digits) : fail(`a width can be at most ${MAX_WIDTH}.`);
}

function readPercent(token: string, fail: Fail): string | Placeholder {
  if (token === '%%') return '%';
  if (token === '%') fail('a "%" must begin a field, as in %(message)s. Write %% for a percent sign.');
  // regexp-ok: one field of the app's own format, read once at set-up.
  const match = /^%\((.*?)\)([#0+ -]*)([\d*]*)(?:\.([\d*]*))?[hlL]?([^]?)$/.exec(token);
  if (match === null) fail('the "(" is not closed. Write a field as %(message)s.', 1);
  const [, name = '', flags = '', width = '', precision, type = ''] = match;
  if (name.trim() === '') fail('the field has no name. Write it as %(message)s.', 2);
  if (`${width}${precision}`.includes('*')) fail('a width of "*" has nothing to take. Write a number.');
  if (!/[sradiuoxXeEfFgG]/.test(type)) {
    const problem = `%(${name}) must end in one of the letters s r a d i u o x X e E f F g G, as in %(${name})s.`;
    fail(problem, token.length - type.length);
  }
  const isText = 'sra'.includes(type);
  const zero = flags.includes('0') && !flags.includes('-') && !isText;
  const spec: Spec = {
    ...NO_SPEC,
    align: flags.includes('-') ? '<' : zero ? '=' : '>',
    zero,
    sign: flags.includes('+') ? '+' : flags.includes(' ') ? ' ' : '',
    alternate: flags.includes('#'),
    width: toWidth(width, fail),
    precision: precision === undefined ? undefined : isText ? Number(precision) : toWidth(precision, fail),
    type: isText ? 's' : type,
    repr: type === 'r' || type === 'a' ? type : undefined,
  };
  return { name, spec };
}

// As text, because V8 looks up the \p classes of a literal at import.
const BRACE_NAME = String.raw`^[\p{L}_][\p{L}\p{N}_]*(?:\.[\p{L}\p{N}_]+|\[[^[\]]+\])*$`;
const BRACE_SPEC = /^(?:(.)?([<>=^]))?([+ -])?(#)?(0)?(\d*)([,_])?(?:\.(\d+))?([bdeEfFgGnosxX%])?$/u;

function readBrace(token: string, fail: Fail): string | Placeholder {
  if (token === '{{' || token === '}}') return token[0]!;
  if (token === '}') fail('this "}" closes nothing. Write }} for a brace.');
  if (!token.endsWith('}')) fail('the "{" is not closed. Write a field as {message}, and {{ for a brace.');
  const [, name = '', conversion, text = ''] = /^\{([^!:]*)(?:!([^:]*))?(?::([^]*))?\}$/.exec(token)!;
  if (!new RegExp(BRACE_NAME, 'u').test(name))
    fail('a field needs a name, with no spaces, as in {message}.', 1);
  if (conversion !== undefined && !/^[sra]$/.test(conversion))
    fail('a conversion is one of !s, !r and !a.', name.length + 1);
  const match = BRACE_SPEC.exec(text);
  if (match === null)
    fail('this is no format spec. Write one such as <8, 03d or .2f.', token.length - text.length - 1);
  const [, fill, align, sign, alternate, zero, width = '', grouping = '', precision, type = ''] = match;
  const spec: Spec = {
    fill: fill ?? ' ',
    align: align as Spec['align'],
    zero: zero !== undefined && fill === undefined,
    sign: sign === '-' ? '' : (sign ?? ''),
    alternate: alternate !== undefined,
    width: toWidth(width, fail),
    grouping,
    precision: precision === undefined ? undefined : /[bdoxX]/.test(type) ? undefined : Number(precision),
    type: conversion === undefined ? type : 's',
    repr: conversion === 'r' || conversion === 'a' ? conversion : undefined,
  };
  return { name, spec };
}

function readDollar(token: string, fail: Fail): string | Placeholder {
  if (token === '$$') return '$';
  const match = /^\$(?:([a-z_]\w*)|\{([a-z_]\w*)\})$/i.exec(token);
  if (match === null)
    fail('a "$" must begin a field, as in $message or ${message}. Write $$ for a dollar sign.');
  return { name: match[1] ?? match[2]!, spec: NO_SPEC };
}
