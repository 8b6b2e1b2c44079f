// State that copies of the package share: the ES and the CommonJS build, or two versions in one process.
// Another copy may have made any of it, so it is plain data, and `instanceof` says nothing about it.
// A slot may gain members, but a released one keeps its name and meaning. test/api/released-copy.test.js holds that.
type Slots = Record<string, unknown>;

const version1 = ((globalThis as Record<symbol, Slots>)[Symbol.for('dendrolog')] ??= {});
const version2 = (version1.v2 ??= {}) as Slots;

/** The one value of this name in the process. Use it only for state that both builds must see. */
export function shared<Value>(name: string, create: () => Value): Value {
  return (version2[name] ??= create()) as Value;
}

/** The same for the slots of the first format version, which lie at the top. No new slot goes there. */
export function sharedV1<Value>(name: string, create: () => Value): Value {
  return (version1[name] ??= create()) as Value;
}
