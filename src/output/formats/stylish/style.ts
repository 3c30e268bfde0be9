import stringWidth from "string-width";
import { printable } from "../../../shared/text";
import type { FormatOptions } from "../options";

const SGR_CODES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33, cyan: 36 };
const DEFAULT_COLUMNS = 120;
const MIN_COLUMNS = 40;

export type Color = keyof typeof SGR_CODES;

export interface Style {
  paint(color: Color, text: string): string;
  /** The room for a line of code. */
  columns: number;
  /** The room for a line of words. It has no limit in a file or a pipe, so that `grep` finds whole lines. */
  wrapAt: number;
}

export function styleFor({ color, columns }: FormatOptions): Style {
  return {
    paint: (name, text) => (color && text !== "" ? `\x1b[${SGR_CODES[name]}m${text}\x1b[0m` : text),
    columns: Math.max(columns || DEFAULT_COLUMNS, MIN_COLUMNS),
    wrapAt: columns ? Math.max(columns, MIN_COLUMNS) : Infinity,
  };
}

/** Users' text, such that neither a terminal nor a CI runner, which takes `##[` for a command, acts on it. */
export function inert(text: string): string {
  return printable(text.replaceAll("\t", "    ")).replaceAll("##[", "##\\[");
}

/** How many cells of a terminal some inert text takes. */
export function widthOf(text: string): number {
  if (/^[ -~…]*$/.test(text)) return text.length;
  return stringWidth(text);
}
