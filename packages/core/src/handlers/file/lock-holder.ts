// A lock's holder is named `realm:id:start`. The realm is the machine and its pid namespace. On Linux the id is
// the thread's, and the start time tells it from a later one of that id.
import { fs, loadBuiltin } from '../../kernel/index.js';
import { codeOf, orUndefined } from '../system-errors.js';

const IS_LINUX = process.platform === 'linux';
/** No realm has this name, so nobody judges its holders by their ids. */
const UNKNOWN_REALM = '?';

let own: string | undefined;

/** The name of this thread. It is remembered only once it has been read in full. */
export function ownName(): string {
  return (own ??= orUndefined(readOwnName)) ?? `${UNKNOWN_REALM}:${process.pid}:`;
}

function readOwnName(): string {
  const namespace = IS_LINUX ? fs.readlinkSync('/proc/self/ns/pid') : undefined;
  const task = IS_LINUX ? readTask('thread-self') : undefined;
  let realm = 0;
  for (const character of loadBuiltin('node:os').hostname() + namespace) {
    realm = (Math.imul(realm, 31) + character.charCodeAt(0)) >>> 0;
  }
  return `${realm.toString(36)}:${task?.id ?? process.pid}:${task?.start ?? ''}`;
}

/** Undefined for a holder in another container or machine, which we cannot ask about. */
export function isAlive(holder: string): boolean | undefined {
  const [realm, id = '', start] = holder.split(':');
  if (realm === UNKNOWN_REALM || !ownName().startsWith(`${realm}:`) || !/^[1-9]\d*$/.test(id)) {
    return undefined;
  }
  try {
    process.kill(Number(id), 0);
  } catch (error) {
    if (codeOf(error) === 'ESRCH') return false;
  }
  const task = orUndefined(() => readTask(id));
  // A holder that could not read its own start time has none.
  return task === undefined || (task.state !== 'Z' && (!start || task.start === start));
}

/** Fields 1, 3 and 22 of Linux's /proc/ID/stat. Field 2 is a name in brackets, which may hold spaces. */
function readTask(id: string): { id: number; state: string; start: string } {
  const text = fs.readFileSync(`/proc/${id}/stat`, 'utf8');
  const fields = text.slice(text.lastIndexOf(')') + 2).split(' ');
  if (fields.length <= 20) throw new Error(`/proc/${id}/stat is cut short`);
  return { id: parseInt(text), state: fields[0]!, start: fields[19]! };
}
