import { loadBuiltin } from '../../../kernel/index.js';

/** Held lines and sums outlive minor collections, which V8 answers by growing its young generation: to 128 MiB on Node 24. */
export function keepYoungGenerationSmall(): void {
  if ('bun' in process.versions || 'deno' in process.versions) return;
  loadBuiltin('node:v8').setFlagsFromString('--semi-space-growth-factor=1');
}
