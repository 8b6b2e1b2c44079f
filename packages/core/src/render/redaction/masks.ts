// What stands in place of a value.

/** The rules write this, and the user's `censor` replaces it last. */
export const REDACTED = '[redacted]';

/** The pattern of a pseudonym, between its brackets. */
export const PSEUDONYM = String.raw`(?:email|ip):[\da-f]{12}`;

/** The pattern of any mask. */
export const MASK = String.raw`\[(?:redacted|${PSEUDONYM})\]`;

const MASK_HERE = new RegExp(MASK, 'y');

/** The mask that begins at `at`, if one does. Text is often masked twice, and must not change the second time. */
export function maskAt(text: string, at: number): string | undefined {
  if (text[at] !== '[') return undefined;
  MASK_HERE.lastIndex = at;
  return MASK_HERE.exec(text)?.[0];
}
