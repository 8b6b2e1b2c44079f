import { parse, type ValueNode } from '@humanwhocodes/momoa';
import { show } from '../../kernel/index.js';
import { MAX_DEPTH, TOO_DEEP } from '../limits.js';
import type { Lines, Report, Source } from '../place.js';

/** JSON, with comments and trailing commas. */
export function readJson(text: string, report: Report): Source {
  const lines: Lines = {};
  return { data: valueOf(parseTree(text, report), lines, 0, report), lines };
}

function parseTree(text: string, report: Report): ValueNode {
  try {
    return parse(text, { mode: 'jsonc', allowTrailingCommas: true }).body;
  } catch (error) {
    // The parser recurses, and has no limit of its own.
    if (error instanceof RangeError) return report.abort(TOO_DEEP);
    const { message, line, offset } = error as Error & { line?: number; offset?: number };
    const cause = message.replace(/ \(\d+:\d+\)$/, '').slice(0, 200);
    return report.abort(`This is not valid JSON: ${cause}${hintAt(text, offset ?? 0)}`, line);
  }
}

function hintAt(text: string, offset: number): string {
  const near = text.slice(Math.max(offset - 1, 0), offset + 5);
  if (/True|False|None/.test(near)) return ' Write true, false and null for True, False and None.';
  if (/^.?['‘’“”]/s.test(near)) return ' Text goes in straight double quotes.';
  if (/^.?\\/s.test(near)) return ' Write each backslash twice.';
  if (/^.?\$\{/s.test(near)) return ' Put ${…} in double quotes.';
  return /^.?#/s.test(near) ? ' A comment starts with //.' : '';
}

function valueOf(node: ValueNode, lines: Lines, depth: number, report: Report): unknown {
  if (depth > MAX_DEPTH) report.abort(TOO_DEEP, node.loc.start.line);
  if (node.type !== 'Object' && node.type !== 'Array') return 'value' in node ? node.value : null;
  const below = (lines.below = new Map<string, Lines>());
  const read = (key: string, line: number, value: ValueNode): unknown => {
    const first = below.get(key)?.line;
    if (first !== undefined) {
      report.abort(`${show(key)} is given twice, first on line ${first}. Remove or rename one.`, line);
    }
    const own = { line };
    below.set(key, own);
    return valueOf(value, own, depth + 1, report);
  };
  if (node.type === 'Array')
    return node.elements.map(({ value }, at) => read(`${at}`, value.loc.start.line, value));
  return Object.fromEntries(
    node.members.map(({ name, value }) => {
      const key = name.type === 'String' ? name.value : name.name;
      return [key, read(key, name.loc.start.line, value)];
    }),
  );
}
