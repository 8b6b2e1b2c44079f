import { COMMAND, runNode } from '../support/processes.js';

/** Runs the command to its end. */
export function dendrolog(args, options) {
  return runNode([COMMAND, ...args], options);
}
