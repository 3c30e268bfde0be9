/** Control characters, line separators, and the invisible marks that reorder or hide text. */
const UNPRINTABLE = /[\p{Cc}\u061C\u200E\u200F\u2028-\u202E\u2066-\u2069\uFEFF]/gu;

const CONTROL_PICTURES = 0x2400;

/** Text that a terminal shows on one line and does not act on: ESC becomes `␛`, and U+202E becomes `<U+202E>`. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, (character) => {
    const code = character.charCodeAt(0);
    if (code < 0x20) return String.fromCharCode(CONTROL_PICTURES + code);
    return `<U+${hexCodeOf(character)}>`;
  });
}

/** JSON escapes only the first 32 control characters itself. */
export function printableJson(value: unknown): string {
  return JSON.stringify(value).replace(UNPRINTABLE, (character) => `\\u${hexCodeOf(character)}`);
}

function hexCodeOf(character: string): string {
  return character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0");
}
