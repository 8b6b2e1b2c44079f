/** Compressed bytes for each step. Small, because all that they expand to is held. */
const STEP_BYTES = 4 * 1024;
/** The checksum and the length at the end of a gzip file. */
const TRAILER_BYTES = 8;

export const isGzip = (file: string): boolean => /\.gz$/i.test(file);

/** Yields all that can be read, and only then throws. A piped zlib stream would drop its buffer at an error. */
export async function* gunzip(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  const stream = (await import('node:zlib')).createGunzip();
  const output: Buffer[] = [];
  let failure: Error | undefined;
  let resume = (): void => {};
  stream.on('data', (chunk: Buffer) => output.push(chunk));
  stream.on('error', (error) => (failure = error)).on('close', () => resume());
  async function* step(input?: Buffer): AsyncGenerator<Buffer> {
    if (!stream.closed) {
      await new Promise<void>((resolve) => {
        resume = resolve;
        if (input === undefined) stream.end();
        else stream.write(input, (error) => error || resolve());
      });
    }
    yield* output.splice(0);
    if (failure !== undefined) throw failure;
  }
  try {
    for await (const chunk of chunks) {
      // zlib drops the output of a step that fails, so what may be a bad checksum gets a step of its own.
      const body = chunk.subarray(0, -TRAILER_BYTES);
      for (let at = 0; at < body.length; at += STEP_BYTES) yield* step(body.subarray(at, at + STEP_BYTES));
      yield* step(chunk.subarray(body.length));
    }
    yield* step();
  } finally {
    stream.destroy();
  }
}
