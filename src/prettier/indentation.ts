import { groupBy } from "../text";
import type { Passage } from "./passages";

/** Lines that Prettier indents alike, under one less indented line. */
interface Level {
  indent: string;
  parent?: { level: Level; line: number };
  /** The latest of its lines. */
  line: number;
  /** How those of its lines that stay unformatted are indented. */
  kept: string[];
  chosen?: string;
}

export const indentOf = (line: string) => /^[ \t]*/.exec(line)![0];

/**
 * The indentation of each line of the formatted text when only some passages are formatted. These line up with the
 * lines beside them that stay: in a block indented by 4, a formatted statement is too, though Prettier would use 2.
 */
export function indentAmongKept(
  passages: readonly Passage[],
  formatted: ReadonlySet<Passage>,
  tabWidth: number,
): string[] {
  const indents: string[] = [];
  const levels = new Map<number, Level>();
  const open: Level[] = [];
  for (const passage of passages) {
    passage.lines.forEach((text, at) => {
      if (text.trim() === "") return;
      const line = passage.firstLine + at;
      const level = enterLevel(open, indentOf(text), line);
      const written = at === 0 ? indentOf(passage.written) : undefined;
      const isKept = written !== undefined && !formatted.has(passage);
      if (isKept) level.kept.push(written);
      // Where Prettier leaves the indentation alone, it may be content, as in a template string.
      if (isKept || written === level.indent) indents[line] = written;
      else levels.set(line, level);
    });
  }
  for (const [line, level] of levels) indents[line] = level.chosen ??= chooseIndent(level, indents, tabWidth);
  return indents;
}

function enterLevel(open: Level[], indent: string, line: number): Level {
  while (open.length > 0 && open.at(-1)!.indent.length > indent.length) open.pop();
  const outer = open.at(-1);
  if (outer?.indent.length === indent.length) return Object.assign(outer, { line });
  const level = { indent, line, kept: [], parent: outer && { level: outer, line: outer.line } };
  open.push(level);
  return level;
}

function chooseIndent({ indent, parent, kept }: Level, indents: readonly string[], tabWidth: number): string {
  const [commonest] = [...groupBy(kept, (written) => written).values()].sort((a, b) => b.length - a.length);
  if (commonest) return commonest[0];
  if (!parent || indents[parent.line] === parent.level.indent) return indent;

  const base = indents[parent.line];
  const step = indent.slice(parent.level.indent.length);
  const spaces = " ".repeat(tabWidth);
  return base + (base.includes("\t") ? step.replaceAll(spaces, "\t") : step.replaceAll("\t", spaces));
}
