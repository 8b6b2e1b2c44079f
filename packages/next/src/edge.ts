// Next compiles `instrumentation.ts` for the edge runtime too, where an import of core would fail the build.
import type * as onNode from './index.js';

export const setupLogging: typeof onNode.setupLogging = () => {};
export const onRequestError: typeof onNode.onRequestError = () => {};
