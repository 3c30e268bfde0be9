import type { Span, TextEdit } from "../../shared/text";

/** Something that a format would break. */
export interface Harm {
  /** In the text before the format. */
  span: Span;
  /** The rule that would report, if it is a finding. */
  ruleId?: string | null;
  /** The cause and the remedy, to follow "was not formatted: ". */
  explanation: string;
}

export interface FormatRequest {
  text: string;
  /** Absent to format the whole text. */
  change?: { spans: readonly Span[]; oldText: string | undefined };
  /** Git converts this file's line ends, so they are not the formatter's to choose. */
  keepsLineEnds?: boolean;
  /** Gives each statement a group, where otherwise those next to each other share one. */
  smallGroups?: boolean;
  /** What some edits would break in a version of the text. The statements at fault are left out. */
  findHarms?(text: string, edits: TextEdit[]): Promise<Harm[]>;
}

export interface FormatPlan {
  /** In order. No two share a line, and the edits of one statement are in one group. */
  groups: TextEdit[][];
  /** The places that are not formatted though they should be, and why. */
  leftOut: Harm[];
  /** The text with all of its format, if the plan gives that. Only such a plan holds changes beyond layout. */
  whole?: string;
}
