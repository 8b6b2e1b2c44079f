// The `include` option, which the text and JSON formatters share.
import { loadBuiltin, type Option } from '../kernel/index.js';

/** What a formatter can add to each line: the process id, the machine's name, and where the call was made. */
export type Included = 'pid' | 'hostname' | 'site';

export const INCLUDE_OPTION: Option = { type: 'list', values: ['pid', 'hostname', 'site'] };

export function hostname(): string {
  return loadBuiltin('node:os').hostname();
}
