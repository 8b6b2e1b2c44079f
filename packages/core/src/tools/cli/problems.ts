// Why a config or an app could not be loaded.
import { messageOf } from '../../kernel/index.js';
import { escapeBlock, escapeInline } from '../../render/index.js';
import { PROBLEMS } from './command.js';
import type { Answer } from './question.js';

interface Problem {
  path: string;
  message: string;
  line?: number | undefined;
}

function problemsOf(error: unknown): Problem[] {
  return (error as { problems?: Problem[] }).problems ?? [{ path: '', message: messageOf(error) }];
}

/** Each starts as `file:line: path: message`, which editors and CI systems link to its place. Further lines are indented. */
export function problemLines(file: string, error: unknown): string {
  const lines = problemsOf(error).map(({ path, message, line }) => {
    const where = [line === undefined ? file : `${file}:${line}`, path].filter((part) => part !== '');
    return `${[...where.map(escapeInline), escapeBlock(message, '  ')].join(': ')}\n`;
  });
  return lines.join('');
}

export function failure(file: string, error: unknown): Answer {
  const data = { ok: false, problems: problemsOf(error), findings: [] };
  return { code: PROBLEMS, text: problemLines(file, error), data };
}
