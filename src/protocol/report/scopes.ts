export type Scope = "lines" | "introduced" | "affected" | "files" | "all";

/** What a scope means. Code asks these fields, and never tests a scope's name. */
export interface ScopeMeaning {
  /** Which files are linted: those that the change touched, also those that it can affect, or every file. */
  files: "changed" | "affected" | "all";
  /** Which of their findings are reported. A finding is new if the old side did not have it. */
  findings: "on-changed-lines" | "new" | "all";
  /** Which lines the fix of a reported finding may edit. */
  fixes: "changed-lines" | "any-line";
}

export const SCOPES: Readonly<Record<Scope, ScopeMeaning>> = {
  lines: { files: "changed", findings: "on-changed-lines", fixes: "changed-lines" },
  introduced: { files: "changed", findings: "new", fixes: "any-line" },
  affected: { files: "affected", findings: "new", fixes: "any-line" },
  files: { files: "changed", findings: "all", fixes: "any-line" },
  all: { files: "all", findings: "all", fixes: "any-line" },
};

export const SCOPE_NAMES = Object.keys(SCOPES) as Scope[];
