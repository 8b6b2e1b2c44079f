// The summary as text, for a glance at 80 columns.
import { DIM, noPaint, paint, RED, type Paint } from '../../../formatters/index.js';
import type { ErrorRow } from './errors.js';
import { fit, dayAndTime, shortCount, shortDuration, whole, widthOf } from './figures.js';
import type { Routes } from './routes.js';
import type { Summary } from './summary.js';
import { MAX_BARS, SERIES, type Timeline } from './timeline.js';

type RouteRows = ReturnType<Routes['finish']>;

export interface Look {
  width: number;
  color: boolean;
}

const BOLD = '1';
const BLOCKS = ' ▁▂▃▄▅▆▇█';
const LABEL_WIDTH = 9;
const ROUTES_SHOWN = 12;
const ERRORS_SHOWN = 8;
const COLUMNS = { total: 6, count: 7, failed: 7, p50: 6, p95: 6, p99: 6, max: 6 };

export function report(
  summary: Summary,
  routes: RouteRows,
  errors: ErrorRow[],
  { width, color }: Look,
): string {
  const style = color ? paint : noPaint;
  const sections = [
    heading(summary, errors, style),
    charts(summary.timeline, style),
    routeTable(routes, width, style),
    errorList(errors, width, style),
  ];
  return `${sections.flatMap((lines) => (lines.length === 0 ? [] : lines.join('\n'))).join('\n\n')}\n`;
}

const counted = (count: number, noun: string): string => `${whole(count)} ${noun}${count === 1 ? '' : 's'}`;

function heading(
  { requests, failed, chosen, isSampled }: Summary,
  errors: ErrorRow[],
  style: Paint,
): string[] {
  const total = errors.reduce((sum, { count }) => sum + count, 0);
  const fresh = errors.filter((kind) => kind.new).length;
  const share = failed === 0 ? '' : ` (${Number(((100 * failed) / requests).toPrecision(2))}%)`;
  const traffic =
    requests === 0
      ? counted(chosen, 'record')
      : `${counted(requests, 'request')}, ${whole(failed)} failed${share}`;
  const kinds =
    total === 0 ? '' : ` of ${counted(errors.length, 'kind')}${fresh === 0 ? '' : `, ${fresh} new`}`;
  return [
    style(BOLD, `${traffic}; ${counted(total, 'error')}${kinds}`),
    ...(isSampled
      ? [style(DIM, 'Sampled requests count by their sampleRate, so counts are estimates.')]
      : []),
  ];
}

function charts(timeline: Timeline, style: Paint): string[] {
  const bars = timeline.bars();
  if (bars.length === 0) return [];
  const barWidth = Math.min(Math.floor(MAX_BARS / bars.length), 4);
  const rows = SERIES.flatMap((series) => {
    const peak = Math.max(...bars.map((bar) => bar[series]));
    if (peak === 0) return [];
    // Rounded up, so that one failure among thousands still shows.
    const blocks = bars.map((bar) => BLOCKS[Math.ceil((8 * bar[series]) / peak)]!.repeat(barWidth)).join('');
    const painted = series === 'requests' ? blocks : style(RED, blocks);
    return `${series.padEnd(LABEL_WIDTH)}${painted} ${style(DIM, `max ${shortCount(peak)}`)}`;
  });
  const period = `${dayAndTime(timeline.first)} to ${dayAndTime(timeline.last)}`;
  if (rows.length === 0) return [style(DIM, period)];
  return [
    ...rows,
    style(DIM, `${' '.repeat(LABEL_WIDTH)}${period}, ${shortDuration(timeline.stepMs)} a bar`),
  ];
}

function routeTable(routes: RouteRows, width: number, style: Paint): string[] {
  if (routes.length === 0) return [];
  const widths = Object.values(COLUMNS);
  const room = width - widths.reduce((sum, each) => sum + each) - 2;
  const padded = (cells: string[]): string[] => cells.map((cell, i) => cell.padStart(widths[i]!));
  const rows = routes.slice(0, ROUTES_SHOWN).map(({ row, totalMs }) => {
    const { method, route, count, failed, p50, p95, p99, max } = row;
    const times = [p50, p95, p99, max].map(shortDuration);
    const cells = padded([shortDuration(totalMs), shortCount(count), shortCount(failed), ...times]);
    if (failed > 0) cells[2] = style(RED, cells[2]!);
    return `${cells.join('')}  ${fit(`${method} ${route}`, room, room >> 1)}`;
  });
  return [
    style(BOLD, `${padded(Object.keys(COLUMNS)).join('')}  route`),
    ...rows,
    ...more(routes.length - rows.length, 'route', style),
  ];
}

function errorList(errors: ErrorRow[], width: number, style: Paint): string[] {
  if (errors.length === 0) return [];
  const indent = ' '.repeat(COLUMNS.total + 2);
  const room = width - indent.length;
  const shown = errors.toSorted((a, b) => Number(b.new) - Number(a.new)).slice(0, ERRORS_SHOWN);
  const lines = shown.flatMap((kind) => {
    const mark = kind.new ? 'NEW ' : '';
    const title = fit(
      kind.type === null ? kind.message : `${kind.type}: ${kind.message}`,
      room - mark.length,
    );
    // The id is never cut, because it is there to be copied.
    const facts = [
      kind.route && fit(kind.route, room, room >> 1),
      periodOf(kind),
      kind.requestId && `request ${fit(kind.requestId)}`,
    ];
    return [
      `${shortCount(kind.count).padStart(COLUMNS.total)}  ${style(RED, mark)}${title}`,
      ...wrap(facts.filter(Boolean) as string[], room).map((line) => indent + style(DIM, line)),
    ];
  });
  const header = style(BOLD, `${'count'.padStart(COLUMNS.total)}  error`);
  return [header, ...lines, ...more(errors.length - shown.length, 'kind', style)];
}

/** `12-24 22:10 to 23:58`, with the second day only if it is another. */
function periodOf({ first, last }: ErrorRow): string | null {
  if (first === null || last === null) return null;
  const [from, to] = [first, last].map((time) => dayAndTime(Date.parse(time)).slice(5, 16)) as [
    string,
    string,
  ];
  return from === to ? from : `${from} to ${to.startsWith(from.slice(0, 6)) ? to.slice(6) : to}`;
}

function wrap(facts: string[], width: number): string[] {
  const lines: string[] = [];
  for (const fact of facts) {
    const joined = `${lines.at(-1)}  ${fact}`;
    if (lines.length > 0 && widthOf(joined) <= width) lines[lines.length - 1] = joined;
    else lines.push(fact);
  }
  return lines;
}

function more(count: number, noun: string, style: Paint): string[] {
  return count === 0 ? [] : [style(DIM, `        and ${counted(count, `more ${noun}`)}, which --json lists`)];
}
