// Lowers a logger's level for a while. Captures may overlap, and end in any order.
import { effectiveLevel, shared, updateNode, type LoggerNode } from '../../kernel/index.js';

type Setting = Pick<LoggerNode, 'level' | 'levelSource'>;

interface Loan {
  original: Setting;
  /** What we last set. If the logger has something else, the test or the app has set that since, and it stays. */
  ours: Setting | undefined;
  readonly wanted: number[];
}

const loans = shared('lowerLevel', () => new Map<LoggerNode, Loan>());

/** Returns the function that puts the level back. */
export function lowerLevel(node: LoggerNode, level: number): () => void {
  const loan = loans.get(node) ?? { original: settingOf(node), ours: undefined, wanted: [] };
  loans.set(node, loan);
  loan.wanted.push(level);
  applyLoan(node, loan);
  return () => {
    loan.wanted.splice(loan.wanted.indexOf(level), 1);
    applyLoan(node, loan);
    if (loan.wanted.length === 0) loans.delete(node);
  };
}

function settingOf({ level, levelSource }: LoggerNode): Setting {
  return { level, levelSource };
}

function applyLoan(node: LoggerNode, loan: Loan): void {
  const isOurs = node.level === loan.ours?.level && node.levelSource === loan.ours.levelSource;
  if (isOurs) updateNode(node, loan.original);
  else loan.original = settingOf(node);
  const level = Math.min(...loan.wanted);
  // 1, because NOTSET would mean "inherit".
  loan.ours = level < effectiveLevel(node).level ? { level: level || 1, levelSource: 'setLevel' } : undefined;
  if (loan.ours !== undefined) updateNode(node, loan.ours);
}
