import type { Fix } from "../../../protocol/report";
import type { SourceCode } from "../source-code/source-code";
import type { Located, Node, NodeOf, NodeType, Position, SourceLocation } from "./ast";
import type { CodePath, CodePathSegment } from "./code-path";
import type { LanguageOptions, ParserOptions } from "./parser";
import type { Scope, Variable } from "./scope";

/**
 * How much of a file a rule must see to find every problem on the changed lines.
 *
 * - `node`: a listener reports within the lines of the node that it is given, and depends on no other call except
 *   those for that node's ancestors. It may read anything. It is called only for nodes that overlap the change.
 * - `function`: it needs every node of the enclosing function, and reports within that function or its method's key.
 *   Of a function that does not overlap the change it gets no node, and an empty code path.
 * - `file`: it sees everything.
 */
export type Reach = "node" | "function" | "file";

type ReadonlyRange = readonly [start: number, end: number];

export interface RuleFixer {
  insertTextAfter(target: Pick<Located, "range">, text: string): Fix;
  insertTextAfterRange(range: ReadonlyRange, text: string): Fix;
  insertTextBefore(target: Pick<Located, "range">, text: string): Fix;
  insertTextBeforeRange(range: ReadonlyRange, text: string): Fix;
  remove(target: Pick<Located, "range">): Fix;
  removeRange(range: ReadonlyRange): Fix;
  replaceText(target: Pick<Located, "range">, text: string): Fix;
  replaceTextRange(range: ReadonlyRange, text: string): Fix;
}

export type FixFunction = (fixer: RuleFixer) => Fix | Iterable<Fix> | null | undefined;

export type SuggestionDescriptor<MessageId extends string = string> = ({ messageId: MessageId } | { desc: string }) & {
  data?: Record<string, unknown>;
  fix: FixFunction;
};

export type ReportDescriptor<MessageId extends string = string> = ({ messageId: MessageId } | { message: string }) &
  ({ node: Located; loc?: SourceLocation | Position } | { node?: Located; loc: SourceLocation | Position }) & {
    data?: Record<string, unknown>;
    fix?: FixFunction | null;
    suggest?: SuggestionDescriptor<MessageId>[] | null;
  };

export interface RuleContext<MessageId extends string = string, Options extends readonly unknown[] = unknown[]> {
  readonly id: string;
  /** The configured options, with `meta.defaultOptions` filled in. */
  readonly options: Options;
  readonly sourceCode: SourceCode;
  readonly languageOptions: LanguageOptions;
  readonly settings: Record<string, unknown>;
  readonly cwd: string;
  readonly filename: string;
  readonly physicalFilename: string;
  report(descriptor: ReportDescriptor<MessageId>): void;

  // The members that ESLint 9 and 10 removed.
  readonly parserOptions: ParserOptions;
  readonly parserPath: string | undefined;
  readonly parserServices: Record<string, unknown>;
  getAncestors(): Node[];
  getCwd(): string;
  getDeclaredVariables(node: Node): Variable[];
  getFilename(): string;
  getPhysicalFilename(): string;
  getScope(): Scope;
  getSourceCode(): SourceCode;
  markVariableAsUsed(name: string): boolean;
}

export interface CodePathListeners {
  onCodePathStart?(codePath: CodePath, node: Node): void;
  onCodePathEnd?(codePath: CodePath, node: Node): void;
  onCodePathSegmentStart?(segment: CodePathSegment, node: Node): void;
  onCodePathSegmentEnd?(segment: CodePathSegment, node: Node): void;
  onUnreachableCodePathSegmentStart?(segment: CodePathSegment, node: Node): void;
  onUnreachableCodePathSegmentEnd?(segment: CodePathSegment, node: Node): void;
  onCodePathSegmentLoop?(from: CodePathSegment, to: CodePathSegment, node: Node): void;
}

type NodeListeners = { [Type in NodeType as Type | `${Type}:exit`]?: (node: NodeOf<Type>) => void };

/** A key that is a node type gives its listener's node that type. For a selector, annotate the parameter. */
export interface RuleListeners extends NodeListeners, CodePathListeners {
  [selector: string]: ((...args: never[]) => void) | undefined;
}

export type JsonSchema = Record<string, unknown>;

export interface RuleMeta<MessageId extends string = string, Options extends readonly unknown[] = unknown[]> {
  type?: "problem" | "suggestion" | "layout";
  docs?: { description?: string; url?: string; recommended?: unknown; [other: string]: unknown };
  fixable?: "code" | "whitespace" | null;
  hasSuggestions?: boolean;
  /** One schema for each option, one for the whole list, or `false` to accept anything. */
  schema?: readonly JsonSchema[] | JsonSchema | false;
  defaultOptions?: Options;
  messages?: Record<MessageId, string>;
  deprecated?: boolean | { message?: string; replacedBy?: { rule?: { name?: string }; plugin?: { name?: string } }[] };
  replacedBy?: readonly string[];
  /** Lets hunklint run the rule on the changed code alone. The default is `file`. */
  reach?: Reach;
}

export interface RuleModule<MessageId extends string = string, Options extends readonly unknown[] = unknown[]> {
  meta?: RuleMeta<MessageId, Options>;
  create(context: RuleContext<MessageId, Options>): RuleListeners;
}
