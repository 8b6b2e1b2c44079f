// Remembers the exceptions that we log, so that Nest's own print of each can be dropped.

/** Nest prints an exception at once, unless a filter waits first. */
const MAX_REPORTS = 100;

/** Weak, because an error may hold a socket or a body, and Nest never prints most of them. */
const reports: { deref(): unknown }[] = [];

/** The contexts under which Nest prints a route's or resolver's exception, a message's, and a server's error. */
const PRINTERS = new Set<unknown>(['ExceptionsHandler', 'RpcExceptionsHandler', 'NestApplication']);

export function markReported(thrown: unknown): void {
  reports.unshift(Object(thrown) === thrown ? new WeakRef(thrown as object) : { deref: () => thrown });
  reports.splice(MAX_REPORTS);
}

/** Whether an `error` call is Nest's print of something that was reported. It answers true once for each report. */
export function takeReported(context: string | undefined, args: readonly unknown[]): boolean {
  const at = PRINTERS.has(context) ? reports.findIndex((report) => isPrintOf(report.deref(), args)) : -1;
  if (at >= 0) reports.splice(at, 1);
  return at >= 0;
}

function isPrintOf(thrown: unknown, [first, second]: readonly unknown[]): boolean {
  if (Object.is(thrown, first)) return true;
  // Nest 10 prints the message and the stack, not the object.
  const { message, stack } = Object(thrown) as Partial<Error>;
  return message !== undefined && message === first && stack === second;
}
