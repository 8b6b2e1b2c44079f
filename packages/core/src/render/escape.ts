// Keeps users' text from forging a line or driving a terminal.

// Controls, line separators, the marks that reorder text, and halves of surrogate pairs.
const UNSAFE = /[\x00-\x08\x0a-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\p{Surrogate}]/gu;
const LEFT_RAW_BY_JSON = /[\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g;

function escapeCharacter(character: string): string {
  if (character === '\n') return '\\n';
  if (character === '\r') return '\\r';
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

/** Text that stays on one line. */
export function escapeInline(text: string): string {
  return text.replace(UNSAFE, escapeCharacter);
}

/** Text whose later lines are indented, so that none of them looks like a record. */
export function escapeBlock(text: string, indent = '  '): string {
  return text.replace(UNSAFE, (character, at: number) => {
    if (character === '\n') return `\n${indent}`;
    return character === '\r' && text[at + 1] === '\n' ? '' : escapeCharacter(character);
  });
}

/** Text for a quoted CSV cell, in which a line break is data. */
export function escapeCell(text: string): string {
  return text.replace(UNSAFE, (character, at: number) =>
    character === '\n' || (character === '\r' && text[at + 1] === '\n')
      ? character
      : escapeCharacter(character),
  );
}

/** A JSON string that is as safe in a terminal as in a parser. */
export function quote(text: string): string {
  return JSON.stringify(text).replace(LEFT_RAW_BY_JSON, escapeCharacter);
}
