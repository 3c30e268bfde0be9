import { groupBy } from "../../shared/text";
import { indentOf, type Passage } from "./passages";

/** Lines that the formatter indents alike, under one less indented line. */
interface Level {
  indent: string;
  parent?: FormattedLine;
  /** How those of its lines that stay in place are indented. */
  kept: string[];
  chosen?: string;
}

interface FormattedLine {
  /** In the formatted text. */
  index: number;
  level: Level;
  /** Its indentation in the text, if it starts a line there too. */
  written?: string;
  /** Whether it, or a line under it, is not formatted. */
  staysInPlace?: boolean;
  isComment: boolean;
}

const COMMENT = /^\s*(?:\/\/|\/\*|#)/;

export interface Layout {
  tabWidth: number;
  bodyIndents: readonly number[];
}

/**
 * The indentation of each line of the formatted text when only some passages are formatted. These line up with the
 * lines beside them that stay: in a block indented by 4, a formatted statement is too, though the options say 2.
 */
export function indentAmongKept(
  passages: readonly Passage[],
  formatted: ReadonlySet<Passage>,
  { tabWidth, bodyIndents }: Layout,
): string[] {
  const indents: string[] = [];
  const toPlace: FormattedLine[] = [];
  const open: FormattedLine[] = [];
  for (const passage of passages) {
    passage.lines.forEach((text, at) => {
      const index = passage.firstLine + at;
      if (text.trim() === "" || indentOf(text).length < bodyIndents[index]) return;
      const written = at === 0 ? indentOf(passage.written) : undefined;
      const line = { index, level: levelOf(indentOf(text), open), written, isComment: COMMENT.test(text) };
      open.push(line);
      const isKept = written !== undefined && !formatted.has(passage);
      if (isKept) keepInPlace(line);
      // Where the formatter leaves the indentation alone, it may be content, as in a template string.
      if (isKept || written === line.level.indent) indents[line.index] = written;
      else toPlace.push(line);
    });
  }
  for (const { index, level } of toPlace) indents[index] = level.chosen ??= chooseIndent(level, indents, tabWidth);
  return indents;
}

/** `open` holds the latest line of each level around. Those that a line with this indentation ends are taken off. */
function levelOf(indent: string, open: FormattedLine[]): Level {
  while (open.length > 0 && open.at(-1)!.level.indent.length > indent.length) open.pop();
  const isSibling = open.at(-1)?.level.indent.length === indent.length;
  return isSibling ? open.pop()!.level : { indent, parent: open.at(-1), kept: [] };
}

function keepInPlace(kept: FormattedLine): void {
  for (let line: FormattedLine | undefined = kept; line && !line.staysInPlace; line = line.level.parent) {
    line.staysInPlace = true;
    // Old code often has a comment further out than the statements around it.
    const isOutdented = line.isComment && line.written === line.level.parent?.written;
    if (line.written !== undefined && !isOutdented) line.level.kept.push(line.written);
  }
}

function chooseIndent({ indent, parent, kept }: Level, indents: readonly string[], tabWidth: number): string {
  const [commonest] = [...groupBy(kept, (written) => written).values()].sort((a, b) => b.length - a.length);
  if (commonest) return commonest[0];
  if (!parent || indents[parent.index] === parent.level.indent) return indent;

  const base = indents[parent.index];
  const step = indent.slice(parent.level.indent.length);
  const spaces = " ".repeat(tabWidth);
  return base + (base.includes("\t") ? step.replaceAll(spaces, "\t") : step.replaceAll("\t", spaces));
}
