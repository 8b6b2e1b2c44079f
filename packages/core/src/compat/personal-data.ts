// An earlier release's copy knows nothing of `personal`, and its handlers and formatters may write any line.
import { noticeOnce, state } from '../kernel/index.js';

/** Both earlier releases set this as they are loaded, and this one does not. */
const earlier = state as { services?: unknown };

/** Says so if such a copy is loaded while `personal` is on, now or later. */
export function warnOfEarlierCopy(isOn: () => boolean): void {
  if (!isOn()) return;
  if (earlier.services !== undefined) {
    return noticeOnce(
      'An earlier release of @dendrolog/core is loaded too. It cannot mask personal data, which shows in the lines that it formats, perhaps those of the default handler. Find it with "npm ls @dendrolog/core", and upgrade it.',
    );
  }
  let services: unknown;
  Object.defineProperty(earlier, 'services', {
    configurable: true,
    get: () => services,
    set(value: unknown) {
      services = value;
      warnOfEarlierCopy(isOn);
    },
  });
}
