/**
 * `targets` with the newest release of each package. Those that then differ in nothing but their name are run once,
 * as the last of them, which is the one with no allowances for an old version.
 */
export function atLatest(targets) {
  const bySuite = new Map(targets.map((target) => [`${target.tests} ${target.runtime}`, target]));
  return [...bySuite.values()].map((target) => ({
    ...target,
    install: target.install.map((spec) => latestOf(spec, target.pinned ?? [])),
    overrides: undefined,
    flags: [],
    isLatest: true,
  }));
}

function latestOf(spec, pinned) {
  const name = spec.slice(0, spec.indexOf('@', 1));
  // An alias, such as `express4`, is there to stay on an old line.
  return pinned.includes(name) || spec.includes('@npm:') ? spec : `${name}@latest`;
}
