// Shows that masking takes linear time: CPU time for hostile text of 100 KB, and of ten times that.
import { maskText } from '../packages/core/build/render/redaction/mask-text.js';
import { HOSTILE_UNITS } from '../test/render/hostile.js';

const SIZE = 100_000;

/** The best of three, in milliseconds. */
function timeOf(unit, size) {
  const text = `a=b @ ${unit.repeat(Math.ceil(size / unit.length))}`;
  const once = () => {
    const before = process.cpuUsage();
    maskText(text);
    const { user, system } = process.cpuUsage(before);
    return (user + system) / 1000;
  };
  return Math.min(once(), once(), once());
}

const rows = HOSTILE_UNITS.map((unit) => {
  const large = timeOf(unit, 10 * SIZE);
  const small = timeOf(unit, SIZE);
  return { unit, '100 KB (ms)': small, '1 MB (ms)': large, ratio: Number((large / small).toFixed(1)) };
});
console.table(rows);
