// What the command asks of a tree, and the answer. Both are plain data: with --app, the tree is in another process.
import { buildDescription, diagnose, explain, handlerData, treeData } from '../../inspect/index.js';
import { findLevel, nameOf, unknownLevel } from '../../kernel/index.js';
import { PROBLEMS, SOUND } from './command.js';

export type Question =
  { kind: 'check' } | { kind: 'tree' } | { kind: 'explain'; logger: string; level: string };

/** `text` is for people, and `data` for --json. */
export type Answer = { code: number; text: string; data: object } | { wrongUsage: string };

export function answer(question: Question): Answer {
  if (question.kind === 'tree') return { code: SOUND, text: buildDescription(), data: treeData() };
  if (question.kind === 'check') {
    const findings = diagnose();
    const ok = findings.length === 0;
    const text = ok
      ? 'No problems found.\n'
      : findings.map(({ code, message }) => `${code}: ${message}\n`).join('');
    return { code: ok ? SOUND : PROBLEMS, text, data: { ok, problems: [], findings } };
  }
  // Only now is the level known to be none: the app may have named its own.
  const level = findLevel(question.level);
  if (level === undefined) return { wrongUsage: unknownLevel(question.level) };
  const { handlers, reason } = explain(question.logger, level);
  const data = {
    logger: question.logger,
    level: nameOf(level),
    handlers: handlers.map(handlerData),
    reason,
  };
  return { code: SOUND, text: `${reason}\n`, data };
}
