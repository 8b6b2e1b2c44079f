import { shared } from '../../kernel/index.js';

export interface CallSettings {
  slowMs: number;
  repeated: number;
  /** When each route's statement was last warned of, oldest first. */
  warned: Map<string, number>;
}

export function callSettings(slowMs = 1000, repeated = 10): CallSettings {
  return { slowMs, repeated, warned: new Map() };
}

/** The defaults, which `timeCall` alone goes by, and then those of each `captureCalls` in force. */
export const settingsStack = shared('callSettings', () => [callSettings()]);

export function currentSettings(): CallSettings {
  return settingsStack.at(-1)!;
}
