/** The options that Node was started with, from the command line and from NODE_OPTIONS. */
export function nodeFlags(): string {
  return `${process.execArgv.join(' ')} ${process.env.NODE_OPTIONS ?? ''}`;
}
