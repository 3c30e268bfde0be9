/** Replaces `range` with `text`. Offsets leave out the BOM, which itself is `[-1, 0]`. */
export interface Fix {
  range: [start: number, end: number];
  text: string;
}

export interface Suggestion {
  desc: string;
  fix: Fix;
  messageId?: string;
  data?: Record<string, unknown>;
}

/** A problem, in the shape that ESLint gives it. Lines and columns are 1-based. */
export interface LintMessage {
  /** `null` for a parse error and for a problem with a directive comment. */
  ruleId: string | null;
  /** 1 is a warning, 2 an error. */
  severity: 1 | 2;
  message: string;
  line: number;
  column: number;
  endLine?: number;
  endColumn?: number;
  messageId?: string;
  /** Only where the project has ESLint 8 or 9. */
  nodeType?: string | null;
  fatal?: boolean;
  fix?: Fix;
  suggestions?: Suggestion[];
}

export interface SuppressedMessage extends LintMessage {
  suppressions: { kind: string; justification: string }[];
}
