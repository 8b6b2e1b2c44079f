// Reads the frames of a V8 stack trace. Paths and function names may have spaces, colons and parentheses.

/** One line of a stack: `at function (location)` or `at location`. */
export interface Frame {
  /** The whole line, with its indent. */
  text: string;
  /** Without the object's type or an alias. Empty if the function has no name. */
  function: string;
  /** `file:line:column`, or a word such as `<anonymous>` for one of V8's own functions. */
  location: string;
  /** A path or a URL. This and `line` are undefined if the location has none. */
  file: string | undefined;
  line: number | undefined;
}

const FRAME_START = /^[ \t]+at (?:async )?/;
/** The parenthesis before an absolute path, a drive, a URL or an `eval`. */
const LOCATION_START = / \((?=[\\/]|[\w-]{1,32}:|eval at )/;
const POSITION = /:(\d+):\d+$/;

/** Undefined if `text` is no frame. */
export function parseFrame(text: string): Frame | undefined {
  const start = FRAME_START.exec(text);
  if (start === null) return undefined;
  const rest = text.slice(start[0].length).trimEnd();
  // A location that stands alone ends in its column, so any parentheses there belong to the path.
  const open = rest.endsWith(')') ? (LOCATION_START.exec(rest)?.index ?? rest.indexOf(' (')) : -1;
  const location = open < 0 ? rest : rest.slice(open + 2, -1);
  const callee = open < 0 ? '' : rest.slice(0, open).split(' [as ')[0]!;
  const position = POSITION.exec(location);
  return {
    text,
    function: callee.slice(Math.max(callee.lastIndexOf('.'), callee.lastIndexOf(' ')) + 1),
    location,
    file: position === null ? undefined : location.slice(0, position.index),
    line: position === null ? undefined : Number(position[1]),
  };
}

export function framesOf(stack: unknown): Frame[] {
  return typeof stack === 'string' ? stack.split('\n').flatMap((line) => parseFrame(line) ?? []) : [];
}

/** The index of the line break before the first frame that comes after `from`, or -1. */
export function firstFrameAt(stack: string, from = 0): number {
  let at = stack.indexOf('\n', from);
  while (at >= 0 && !FRAME_START.test(stack.slice(at + 1))) at = stack.indexOf('\n', at + 1);
  return at;
}
