import { printable, shorten } from "../../shared/text";

/** What GitHub turns into a mention, a reference, a link or an emoji even when escaped. Only code is spared. */
const LIVE_TEXT = /((?:[@#][\w-][\w/-]*|\bGH-\d+|(?:https?:\/\/|www\.)[^\s`|<>"')]+|(?<!:):[a-z+][\w+-]*:(?!:))+)/i;
/** An underscore inside a word has no meaning, and names are full of them. */
const MARKUP = /[\\`*[\]<>&|~$]|(?<![a-z\d])_|_(?![a-z\d])/gi;
/** Makes a heading, a list or a rule, at the start of a line. */
const BLOCK_START = /^(\d+(?=[.)](?: |$))|(?=[#+=-]))(.)/;
const CODE_SPAN = /`[^`|]+`(?!`)/;
const ENTITIES: Record<string, string> = { "<": "&lt;", ">": "&gt;", "&": "&amp;", "`": "&#96;", "\\": "&#92;" };

const MAX_TEXT_LENGTH = 1000;
const MAX_NAME_LENGTH = 200;

function oneLine(text: string, maxLength: number): string {
  return printable(shorten(text, maxLength).replace(/[\r\n\u2028\u2029]+/g, " "));
}

function backticksAround(code: string, atLeast: number): string {
  let length = atLeast;
  for (const [run] of code.matchAll(/`+/g)) length = Math.max(length, run.length + 1);
  return "`".repeat(length);
}

const asInline = (markdown: string) => markdown.trim().replace(BLOCK_START, "$1\\$2");

function escape(line: string): string {
  const escapeMarkup = (part: string) => part.replace(MARKUP, (sign) => ENTITIES[sign] ?? `\\${sign}`);
  return line
    .split(LIVE_TEXT)
    .map((part, index) => (index % 2 === 1 ? `\`${part}\`` : escapeMarkup(part)))
    .join("");
}

/** Markdown that shows as the text itself, in a table cell too. Code spans are kept if they are its only markup. */
export function plain(text: string): string {
  const line = oneLine(text, MAX_TEXT_LENGTH);
  const isHarmless = line.split(CODE_SPAN).every((prose) => escape(prose) === prose);
  return asInline(isHarmless ? line : escape(line));
}

/** A name as inline code. One with signs that could end the code or a table cell is shown as plain text. */
export function name(text: string): string {
  const line = oneLine(text, MAX_NAME_LENGTH);
  return /^[^\s`|<>[\]]+$/.test(line) ? `\`${line}\`` : asInline(escape(line));
}

export function codeBlock(language: string, lines: readonly string[]): string {
  const content = lines.map((line) => `${line}\n`).join("");
  const fence = backticksAround(content, 3);
  return `${fence}${language}\n${content}${fence}`;
}

/** Links Markdown to a web address. With anything else for an address, it is left as it is. */
export function link(markdown: string, url: string | undefined): string {
  if (url === undefined || url.length > MAX_TEXT_LENGTH || !/^https?:\/\/[!-~]+$/.test(url)) return markdown;
  const encode = (sign: string) => `%${sign.charCodeAt(0).toString(16).toUpperCase()}`;
  return `[${markdown}](${url.replace(/[()<>[\]\\`|"]/g, encode)})`;
}

/** The first lines that together take no more than `maxBytes`. */
export function linesWithin(lines: Iterable<string>, maxBytes: number): string[] {
  const kept: string[] = [];
  let bytes = 0;
  for (const line of lines) {
    bytes += Buffer.byteLength(line) + 1;
    if (bytes > maxBytes) break;
    kept.push(line);
  }
  return kept;
}
