/**
 * Makes `value instanceof type` true also for an instance of the same class from another copy of the package, such
 * as the CommonJS build beside the ES one. Each public class is passed to it; test/builds.test.js holds that.
 */
export function brand(type: abstract new (...args: never[]) => object, name: string): void {
  const mark = Symbol.for(`dendrolog.class.${name}`);
  Object.defineProperty(type.prototype, mark, { value: true });
  Object.defineProperty(type, Symbol.hasInstance, {
    value(this: unknown, value: unknown): boolean {
      // A user's subclass inherits this method, and keeps the ordinary rule.
      if (this !== type) return Function.prototype[Symbol.hasInstance].call(this, value);
      return typeof value === 'object' && value !== null && mark in Object(Object.getPrototypeOf(value));
    },
  });
}
