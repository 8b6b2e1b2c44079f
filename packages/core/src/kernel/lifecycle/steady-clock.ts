/** Milliseconds on a clock that only goes forward, and that fake timers leave alone. */
export function steadyNow(): number {
  return process.uptime() * 1000;
}
