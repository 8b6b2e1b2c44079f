// Why a config or an app could not be loaded.
import { messageOf } from '../../kernel/index.js';
import { escapeInline } from '../../render/index.js';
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

/** One line each, as `file:line: path: message`, which editors and CI systems link to its place. */
export function problemLines(file: string, error: unknown): string {
  const lines = problemsOf(error).map(({ path, message, line }) =>
    [line === undefined ? file : `${file}:${line}`, path, message].filter((part) => part !== '').join(': '),
  );
  return lines.map((line) => `${escapeInline(line)}\n`).join('');
}

export function failure(file: string, error: unknown): Answer {
  const data = { ok: false, problems: problemsOf(error), findings: [] };
  return { code: PROBLEMS, text: problemLines(file, error), data };
}
