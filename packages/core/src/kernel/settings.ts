// Settings that hold for the whole tree.
import { check } from './checks.js';
import { CRITICAL, toLevel } from './levels.js';
import { state, treeChanged } from './state.js';
import type { Level } from './types.js';

/**
 * Silences `level`, by default CRITICAL, and below on every logger. `disable(NOTSET)` ends that.
 *
 * @example
 * disable('info');
 */
export function disable(level: Level = CRITICAL): void {
  state.disabledUpTo = toLevel(level, 'disable');
  treeChanged();
}

/**
 * With `'checked'`, each ancestor's effective level, filters and `disabled` gate a record as it rises.
 *
 * With `'standard'`, the default, only the levels and filters of their handlers do.
 *
 * @example
 * setPropagation('checked');
 */
export function setPropagation(mode: 'standard' | 'checked'): void {
  check(
    mode === 'standard' || mode === 'checked',
    'setPropagation: the mode',
    mode,
    '"standard" or "checked"',
  );
  state.propagation = mode;
  treeChanged();
}
