import { parseText, type SourceCode } from "../../lint/engine";
import type { Finding } from "../../protocol/report";
import type { FileLinter, Linted } from "./types";

/** What parsing makes of a text. */
export interface Reading {
  text: string;
  parses: boolean;
  /** Absent for other languages, and for a processor's file that the parser cannot read as a whole. */
  sourceCode?: SourceCode;
}

/** A search for the fix at fault may parse this much text, within these bounds on the number of tries. */
const TRIAL_CHARACTERS = 10_000_000;
const [MIN_TRIALS, MAX_TRIALS] = [40, 400];

export function trialsFor(text: string): number {
  return Math.min(Math.max(MIN_TRIALS, Math.floor(TRIAL_CHARACTERS / text.length)), MAX_TRIALS);
}

const countFatal = (findings: Finding[]) => findings.filter(({ fatal }) => fatal).length;

/**
 * Parses a version of a file, unless linting it has already shown the answer. `findings` are those of the file as it
 * was written.
 */
export function read(file: FileLinter & Pick<Linted, "findings">, text: string, linted?: Linted): Reading {
  const { config, filename } = file;
  if (linted?.sourceCode) return { text, parses: true, sourceCode: linted.sourceCode };
  const parsed = config.language ? undefined : parseText(text, config, { filename });
  const sourceCode = parsed && "sourceCode" in parsed ? parsed.sourceCode : undefined;
  if (!config.processor && !config.language) return { text, parses: sourceCode !== undefined, sourceCode };
  // One code block of a Markdown file may have been broken from the start.
  const parses = countFatal(linted?.findings ?? file.lintWith(text, [])) <= countFatal(file.findings);
  return { text, parses, sourceCode };
}
