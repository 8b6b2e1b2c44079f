import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ByteBuilder, Encoded } from './byte-builder.js';

// DEL and four-byte characters come nearest to the bytes of a NaN.
const unit = fc.oneof(
  fc.constantFrom('\x7f', '\0', '😀', '\u{10ffff}', '\ud83d', 'é', 'a'),
  fc.string({ unit: 'binary' }),
);
const text = fc
  .string({ unit, maxLength: 200, size: 'max' })
  .chain((all) => fc.nat(all.length).map((end) => all.slice(0, end >> (end % 6))));

function appended(out, piece) {
  const other = new ByteBuilder(4096);
  // What an earlier line has left behind the end must not matter.
  other.bytes.fill(0xff);
  other.text(piece);
  out.append(other);
}

const WAYS = [(out, piece) => out.text(piece), (out, piece) => out.encoded(new Encoded(piece)), appended];

test('text comes out as its UTF-8, whichever way each piece goes in', () => {
  const holds = (pieces) => {
    const out = new ByteBuilder(0);
    for (const [write, piece] of pieces) write(out, piece);
    const expected = Buffer.concat(pieces.map(([, piece]) => Buffer.from(piece)));
    expect(out.bytes.toString('hex', 0, out.length)).toBe(expected.toString('hex'));
  };
  fc.assert(fc.property(fc.array(fc.tuple(fc.constantFrom(...WAYS), text)), holds), {
    numRuns: 200,
    seed: 20,
  });
});

test('a number comes out as String gives it', () => {
  const number = fc.oneof(
    fc.integer(),
    fc.integer().map((count) => count / 1000),
    fc.nat(100_000).map((count) => count / 100),
    fc.double({ noNaN: true, noDefaultInfinity: true }),
  );
  const holds = (value) => {
    const out = new ByteBuilder(0);
    out.number(value);
    expect(out.toString()).toBe(String(value));
  };
  fc.assert(fc.property(number, holds), { numRuns: 5000, seed: 20 });
});
