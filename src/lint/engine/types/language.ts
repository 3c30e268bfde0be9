import type { SourceLocation, VisitorKeys } from "./ast";

export interface LanguageFile {
  path: string;
  physicalPath: string;
  bom: boolean;
  body: string;
  rawBody: string;
}

export interface InlineProblem {
  ruleId: string | null;
  message: string;
  loc: SourceLocation;
}

export interface DisableDirective {
  type: "disable" | "enable" | "disable-line" | "disable-next-line";
  node: object;
  /** The list of rule ids, as written. */
  value: string;
  justification?: string;
}

export interface InlineRules {
  config: { rules?: Record<string, unknown> };
  loc: SourceLocation;
}

/** Kind 1 enters (phase 1) or leaves (phase 2) the node `target`. Kind 2 calls the listeners named `target`. */
export type TraversalStep =
  { kind: 1; target: object; phase: 1 | 2; args?: unknown[] } | { kind: 2; target: string; args: unknown[] };

/** What the engine asks of the source code object of any language. */
export interface LanguageSourceCode {
  ast: object;
  text: string;
  visitorKeys?: VisitorKeys;
  getLoc(node: object): SourceLocation;
  getRange(node: object): [number, number];
  traverse(): Iterable<TraversalStep>;
  getInlineConfigNodes?(): object[];
  getDisableDirectives?(): { directives: DisableDirective[]; problems: InlineProblem[] };
  applyInlineConfig?(): { configs: InlineRules[]; problems: InlineProblem[] };
  applyLanguageOptions?(languageOptions: object): void;
  finalize?(): void;
}

export interface LanguageParseError {
  message: string;
  line: number;
  column: number;
}

/** A language plugin, such as JSON or Markdown. */
export interface Language {
  fileType: "text" | "binary";
  lineStart: 0 | 1;
  columnStart: 0 | 1;
  nodeTypeKey: string;
  visitorKeys?: VisitorKeys;
  defaultLanguageOptions?: Record<string, unknown>;
  validateLanguageOptions(languageOptions: object): void;
  normalizeLanguageOptions?(languageOptions: object): Record<string, unknown>;
  matchesSelectorClass?(className: string, node: object, ancestry: object[]): boolean;
  parse(
    file: LanguageFile,
    context: { languageOptions: object },
  ): { ok: true; ast: object } | { ok: false; errors: LanguageParseError[] };
  createSourceCode(file: LanguageFile, parsed: object, context: { languageOptions: object }): LanguageSourceCode;
}
