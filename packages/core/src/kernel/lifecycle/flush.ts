import { replayEarly } from '../dispatch.js';
import { allHandlers, runAll } from './shutdown.js';

/**
 * Writes and sends what every handler holds, and closes nothing: for a Lambda function, or the end of a job.
 * Files and streams are flushed before it returns. It never rejects, and waits at most 5 seconds.
 *
 * @example
 * export async function handler(event) {
 *   getLogger('shop').info('received', { records: event.Records.length });
 *   await flush();
 * }
 */
export async function flush(): Promise<void> {
  replayEarly();
  await runAll(allHandlers(), 'flush', 'flush()');
}
