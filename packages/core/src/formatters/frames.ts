// Shortens stack traces for someone who is working on the project.
import { isAbsolute, relative } from 'node:path';
import { parseFrame, toPath } from '../kernel/index.js';
import { escapeInline } from '../render/index.js';

const PACKAGE = /^(?:.*[\\/])?node_modules[\\/]((?:@[^\\/]+[\\/])?[^\\/]+)/;
/** V8's own functions, such as `Array.map` and `Promise.all`, have no file. */
const NO_FILE = /^(?:<anonymous>|native|index \d+)$/;

/** A file in the working directory by its relative path, which terminals and editors can open. */
export function projectPath(file: string): string {
  const path = toPath(file);
  try {
    const short = isAbsolute(path) ? relative(process.cwd(), path) : path;
    return escapeInline(short.startsWith('..') ? path : short);
  } catch {
    // The working directory has been deleted.
    return escapeInline(path);
  }
}

/** Makes the paths in frames relative, and replaces each run of Node's and packages' frames with a count. */
export function foldFrames(errors: string): string {
  const lines: string[] = [];
  let count = 0;
  const owners = new Set<string>();
  for (const line of errors.split('\n')) {
    const location = parseFrame(line)?.location;
    const path = location === undefined ? '' : projectPath(location);
    const owner = path.startsWith('node:') ? 'node' : PACKAGE.exec(path)?.[1];
    if (owner === undefined && !(count > 0 && NO_FILE.test(path))) {
      count = 0;
      owners.clear();
      lines.push(location === undefined ? line : line.replace(location, () => path));
      continue;
    }
    if (owner !== undefined) owners.add(owner);
    if (count++ > 0) lines.pop();
    const indent = line.slice(0, line.indexOf('at '));
    lines.push(`${indent}… ${count} ${count === 1 ? 'frame' : 'frames'} in ${[...owners].join(', ')}`);
  }
  return lines.join('\n');
}
