import { constructFromEvents, CORE_SCHEMA, EVENT_ID, getScalarValue, mergeTag, parseEvents } from 'js-yaml';
import type { Event, YAMLException } from 'js-yaml';
import { MAX_DEPTH, MAX_VALUES } from '../limits.js';
import type { Lines, Report, Source } from '../place.js';

/** One YAML 1.2 document, with `<<` merges. No tag makes anything but plain data. */
export function readYaml(text: string, report: Report): Source {
  let events: Event[];
  let documents: unknown[];
  try {
    // The parser counts some levels twice. `expand` enforces the exact limit.
    events = parseEvents(text, { maxDepth: MAX_DEPTH * 3 });
    const schema = CORE_SCHEMA.withTags(mergeTag);
    documents = constructFromEvents(events, { source: text, schema, maxTotalMergeKeys: MAX_VALUES });
  } catch (error) {
    const { reason = String(error), mark } = error as Partial<YAMLException>;
    const lines = text.split('\n');
    // A no-break space is invisible, and the parser blames the next line, so look for one first.
    const odd = lines.findIndex((line) => /^ *(?:[\w.-]+:|-)?\u00a0/.test(line));
    if (odd >= 0)
      report.abort('This line has a no-break space, which YAML takes for text. Type a plain space.', odd + 1);
    const hint = hintFor(lines[mark?.line ?? -1] ?? '');
    return report.abort(`This is not valid YAML: ${reason.slice(0, 200)}.${hint}`, mark && mark.line + 1);
  }
  const [data, second] = documents.filter((document) => document !== null);
  if (second !== undefined)
    report.abort('The file holds several YAML documents. Keep one, with no "---" inside.');
  return { data, ...locate(text, events) };
}

function hintFor(line: string): string {
  if (/^ *\t/.test(line)) return ' Indent with spaces, not tabs.';
  if (line.includes('!!python')) return ' A config runs no code: name a class with registerClass.';
  return /: +(?:[%@`]|\[%|\{\w+[}:])|\$\{/.test(line) ? ' Put the value in quotes.' : '';
}

/** A list or mapping that is being read. `key` is that of the value that comes next. */
interface Open {
  below: Map<string, Lines>;
  isList: boolean;
  key?: string | undefined;
}

/** The line of each key, and the top-level keys that hold an anchor. */
function locate(text: string, events: Event[]): { lines: Lines; referencedKeys: Set<string> } {
  const lines: Lines = {};
  const referencedKeys = new Set<string>();
  const open: Open[] = [];
  const lineAt = lineCounter(text);
  let topKey = '';
  for (const event of events) {
    if (event.type === EVENT_ID.DOCUMENT) continue;
    if (event.type === EVENT_ID.POP) {
      open.pop();
      continue;
    }
    const offset =
      'start' in event ? event.start : 'valueStart' in event ? event.valueStart : event.anchorStart;
    const parent = open.at(-1);
    let own: Lines = parent === undefined ? lines : { line: lineAt(offset) };
    if (parent?.isList) {
      parent.below.set(`${parent.below.size}`, own);
    } else if (parent?.key !== undefined) {
      own = parent.below.get(parent.key)!;
      parent.key = undefined;
    } else if (parent !== undefined) {
      parent.key = event.type === EVENT_ID.SCALAR ? getScalarValue(text, event) : '';
      parent.below.set(parent.key, own);
      if (open.length === 1) topKey = parent.key;
    }
    if (event.type !== EVENT_ID.ALIAS && event.anchorStart >= 0) referencedKeys.add(topKey);
    if ('start' in event)
      open.push({ below: (own.below = new Map()), isList: event.type === EVENT_ID.SEQUENCE });
  }
  return { lines, referencedKeys };
}

/** The line of an offset, for offsets that only grow. */
function lineCounter(text: string): (offset: number) => number {
  let line = 1;
  let end = text.indexOf('\n');
  return (offset) => {
    for (; end >= 0 && end < offset; end = text.indexOf('\n', end + 1)) line++;
    return line;
  };
}
