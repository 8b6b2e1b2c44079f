// Node sends a list given to `writeHead` as it is, but only while no header has been set. After that it refuses
// pairs, and keeps one value of a repeated name. So the id header alone would cost a proxy its second cookie.
import type { ServerResponse } from 'node:http';

/** If `ours` is the one header of `res`, moves a list of headers from the arguments of `writeHead` onto `res`. */
export function keepHeaderList(res: ServerResponse, args: unknown[], ours: string): void {
  const list = args.at(-1);
  if (!Array.isArray(list) || res.getHeaderNames().join() !== ours) return;
  const namesAndValues = (Array.isArray(list[0]) ? list.flat() : list) as string[];
  if (namesAndValues.length % 2 !== 0) return;
  if (namesAndValues.some((name, i) => i % 2 === 0 && String(name).toLowerCase() === ours))
    res.removeHeader(ours);
  for (let i = 0; i < namesAndValues.length; i += 2)
    res.appendHeader(namesAndValues[i]!, namesAndValues[i + 1]!);
  args.pop();
}
