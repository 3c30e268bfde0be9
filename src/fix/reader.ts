import { parseText, type SourceCode } from "../engine";
import type { Finding } from "../report";
import type { FixInput, Linted } from "./types";

/** What parsing makes of a text. */
export interface Reading {
  text: string;
  parses: boolean;
  /** Absent for a processor's file and for other languages. */
  sourceCode?: SourceCode;
}

/** A search for the fix at fault may parse this much text, or `MIN_TRIALS` times if that is more. */
const TRIAL_CHARACTERS = 10_000_000;
const MIN_TRIALS = 40;

export function trialsFor(text: string): number {
  return Math.max(MIN_TRIALS, Math.floor(TRIAL_CHARACTERS / Math.max(text.length, 5000)));
}

const countFatal = (findings: Finding[]) => findings.filter(({ fatal }) => fatal).length;

/** Parses a version of the file, unless linting it has already shown the answer. */
export function read(input: FixInput, text: string, linted?: Linted): Reading {
  const { config, filename, changed, findings } = input;
  if (linted?.sourceCode) return { text, parses: true, sourceCode: linted.sourceCode };
  if (config.processor || config.language) {
    // One code block of a Markdown file may have been broken from the start.
    const after = linted ?? input.relint(text, changed && []);
    return { text, parses: countFatal(after.findings) <= countFatal(findings) };
  }
  const parsed = parseText(text, config, { filename });
  return "sourceCode" in parsed ? { text, parses: true, sourceCode: parsed.sourceCode } : { text, parses: false };
}
