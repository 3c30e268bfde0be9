type Span = readonly [
	start: number,
	end: number
];
interface TextEdit {
	range: Span;
	text: string;
}
interface Hunk {
	oldStart: number;
	oldCount: number;
	newStart: number;
	newCount: number;
}
interface HeldBack {
	code: "unsafe" | "off" | "outside-change" | "partial" | "syntax" | "comment" | "tree" | "encoding" | "conflict";
	/** A clause for people that follows "held back: ". */
	reason: string;
}
interface FixGroup {
	/** In order, as small as possible, with offsets in `FileReport.text`. */
	edits: TextEdit[];
	/** The indexes in `FileReport.findings` of those that it repairs. */
	findings: number[];
	/** The rules whose fixes are in it, those of later passes too. */
	ruleIds: string[];
}
interface FileFix<Remaining> {
	/** In order; empty if every fix was held back. */
	groups: FixGroup[];
	/** The findings still in scope, placed in the fixed text. */
	remaining: Remaining[];
	/** Rules whose fixes undo each other. */
	conflictingRules?: string[];
}
interface Fix {
	range: [
		start: number,
		end: number
	];
	text: string;
}
interface Suggestion {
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
interface SuppressedMessage extends LintMessage {
	suppressions: {
		kind: string;
		justification: string;
	}[];
}
type Scope = "lines" | "introduced" | "affected" | "files" | "all";
declare const TOOL_NAMES: readonly [
	"oxlint",
	"biome",
	"tsc",
	"oxfmt"
];
type ToolName = (typeof TOOL_NAMES)[number];
interface Finding extends LintMessage {
	/** The tool that found it. Absent for ESLint's rules and for Prettier. */
	tool?: ToolName;
	/** Under `introduced`: whether it sits on a changed line, or was caused by a change elsewhere. */
	origin?: "changed-line" | "elsewhere";
	/** In a file that the change did not touch: the changed file that led to it, from `Report.root`. */
	causedBy?: string;
	heldBack?: HeldBack;
}
interface DeprecatedRule {
	ruleId: string;
	replacedBy: readonly string[];
	/** The rule's `meta.deprecated`, where that is an object. */
	info?: object;
}
interface OldFindingCounts {
	/** How many more findings there are that the old side had too, of the rules it was linted for. */
	oldFindingCount?: number;
	/** The same for each rule. Present where `--ratchet` judged the old side by a config that it did not have. */
	oldFindingsByRule?: Record<string, number>;
	/** How many findings of the old side are gone. */
	repairedCount?: number;
}
interface FileReport extends OldFindingCounts {
	/** From `Report.root`, with forward slashes. */
	path: string;
	/** The content that was checked, before any fix. */
	bytes: Uint8Array;
	/** `bytes` decoded, without the BOM. */
	text: string;
	/** Absent when no diff was read. */
	hunks?: Hunk[];
	/** Under `affected`: the change did not touch this file, so it has no hunks and is never fixed. */
	untouched?: true;
	/** In scope, in order, placed in `text`. */
	findings: Finding[];
	/** In scope, but silenced by a directive comment or the suppressions file. */
	suppressed: SuppressedMessage[];
	/** It is `eslint-suppressions.json`, whose findings are counts that the change made stale. */
	isSuppressionsFile?: true;
	/** Present when the file's config turns any on. */
	deprecatedRules?: DeprecatedRule[];
	/** Present when fixes were worked out and a finding has one. */
	fix?: FileFix<Finding>;
	/** Whether the groups of `fix` were written, so that `fix.remaining` is what is left. */
	fixed?: boolean;
}
interface UncheckedFile {
	path: string;
	reason: string;
	remedy: string;
}
interface RuleInfo {
	description?: string;
	url?: string;
	type?: string;
}
/** The result of a run. It is plain data, so it can cross processes. */
export interface Report {
	/** The absolute path of the repository's top folder, or of the working folder outside git. */
	root: string;
	/** The absolute path of the folder that the run started in. */
	cwd: string;
	scope: Scope;
	/** The commit ids of the old side and of the new side, where they are commits. */
	base?: string;
	head?: string;
	/** What people call the base that the change was compared with, such as `origin/main`. */
	baseName?: string;
	/** The other tools that ran. */
	tools?: ToolName[];
	/** Every file that was checked, clean ones too, sorted by path. */
	files: FileReport[];
	unchecked: UncheckedFile[];
	/** What is known of each rule that has a finding. */
	rules: Record<string, RuleInfo>;
	/** One-line remarks for people: that the default config is in use, that a working file was left alone. */
	notices: string[];
	/** How many warnings in scope `--quiet` left out, if it counted them. */
	hiddenWarnings?: number;
	/** Whether writing the fixes left a commit that must not go on, even with no error left. A notice says why. */
	stopsCommit?: boolean;
	/** Milliseconds spent in each rule, when asked for. */
	timing?: Record<string, number>;
}
/** Each option means what the command's flag of that name does. */
export interface LintChangeOptions {
	/** The folder to run in. The default is the process's. */
	cwd?: string;
	/** Files and folders that narrow the change. None means `cwd`. */
	paths?: readonly string[];
	base?: string;
	head?: string;
	staged?: boolean;
	scope?: Scope;
	/** The path of a config file. */
	config?: string;
	/** `false` for `--no-config-lookup`. */
	configLookup?: boolean;
	/** `false` for `--no-eslintrc`. */
	eslintrc?: boolean;
	/** Values of `--rule`, such as `"quotes: [error, double]"`. */
	rules?: readonly string[];
	/** Values of `--rulesdir`. */
	rulesDirs?: readonly string[];
	/** Leaves out warnings. */
	quiet?: boolean;
	/** Writes the safe fixes. Without it they are only worked out, in each file's `fix`. */
	fix?: boolean;
	unsafeFixes?: boolean;
	/** Also checks the changed files with the project's Prettier. */
	prettier?: boolean;
	/** The project's other tools to run under the same scope. */
	tools?: readonly ToolName[];
	/** Judges the old side by today's config and packages. */
	ratchet?: boolean;
	/** Reports, as warnings, the findings that a comment of this change silences. */
	reportSilenced?: boolean;
	/** `false` for `--no-stage`. */
	stage?: boolean;
	/** `"I/N"`. */
	shard?: string;
	concurrency?: number | "auto" | "off";
	/** Measures each rule, as `TIMING` does. */
	timing?: boolean;
	/** Lints this text: all of it, or under `lines` or `introduced` what differs from the base's `filename`. */
	stdin?: {
		bytes: Uint8Array;
		filename?: string;
	};
	onProgress?(done: number, total: number): void;
}
type Range = [
	start: number,
	end: number
];
interface Position {
	line: number;
	column: number;
}
interface SourceLocation {
	start: Position;
	end: Position;
}
interface Located {
	range: Range;
	loc: SourceLocation;
}
interface Token extends Located {
	type: string;
	value: string;
	regex?: {
		pattern: string;
		flags: string;
	};
}
interface Comment extends Token {
	type: "Line" | "Block" | "Shebang";
}
interface TypeScriptNode extends Located {
	type: `TS${string}` | "Decorator" | "AccessorProperty";
	parent: Node;
	[property: string]: unknown;
}
type Child<T> = T extends ESTree.Node ? Linked<T> : T extends (infer Item)[] ? Child<Item>[] : T;
type Linked<T> = T extends ESTree.Node ? {
	[Key in keyof T as Exclude<Key, "range" | "loc" | "comments">]: Child<T[Key]>;
} & Placed<T> : never;
interface InTree extends Located {
	/** `null` for the `Program`. */
	parent: Node;
}
type Placed<T> = T extends ESTree.Program ? InTree & {
	tokens: Token[];
	comments: Comment[];
} : InTree;
type ScriptNode = Linked<ESTree.Node>;
export type Node = ScriptNode | TypeScriptNode;
type NodeType = ScriptNode["type"];
/** The node of a type, such as `NodeOf<"CallExpression">`. */
export type NodeOf<Type extends NodeType> = Extract<ScriptNode, {
	type: Type;
}>;
type VisitorKeys = Readonly<Record<string, readonly string[] | undefined>>;
interface InlineProblem {
	ruleId: string | null;
	message: string;
	loc: SourceLocation;
}
interface DisableDirective {
	type: "disable" | "enable" | "disable-line" | "disable-next-line";
	node: object;
	/** The list of rule ids, as written. */
	value: string;
	justification?: string;
}
type TraversalStep = {
	kind: 1;
	target: object;
	phase: 1 | 2;
	args?: unknown[];
} | {
	kind: 2;
	target: string;
	args: unknown[];
};
interface Definition {
	/** `Variable`, `Parameter`, `FunctionName`, `ClassName`, `CatchClause`, `ImportBinding`, or a TypeScript kind. */
	type: string;
	name: NodeOf<"Identifier">;
	node: Node;
	parent?: Node | null;
}
interface Reference {
	identifier: NodeOf<"Identifier">;
	from: Scope$1;
	resolved: Variable | null;
	writeExpr?: Node | null;
	init?: boolean;
	isTypeReference?: boolean;
	isValueReference?: boolean;
	isRead(): boolean;
	isWrite(): boolean;
	isReadOnly(): boolean;
	isWriteOnly(): boolean;
	isReadWrite(): boolean;
}
interface Variable {
	name: string;
	scope: Scope$1;
	identifiers: NodeOf<"Identifier">[];
	references: Reference[];
	defs: Definition[];
	isTypeVariable?: boolean;
	isValueVariable?: boolean;
	writeable?: boolean;
	eslintUsed?: boolean;
	eslintExported?: boolean;
	eslintExplicitGlobal?: boolean;
	eslintExplicitGlobalComments?: Comment[];
	eslintImplicitGlobalSetting?: "readonly" | "writable" | "off";
}
interface Scope$1 {
	type: string;
	isStrict: boolean;
	block: Node;
	upper: Scope$1 | null;
	childScopes: Scope$1[];
	variableScope: Scope$1;
	functionExpressionScope: boolean;
	variables: Variable[];
	set: Map<string, Variable>;
	references: Reference[];
	through: Reference[];
	/** On the global scope: variables made by assigning to an undeclared name. */
	implicit?: {
		variables: Variable[];
		set: Map<string, Variable>;
		left?: Reference[];
	};
}
interface ScopeManager {
	scopes: Scope$1[];
	globalScope: Scope$1;
	acquire(node: Node, inner?: boolean): Scope$1 | null;
	getDeclaredVariables(node: Node): Variable[];
	addGlobals?(names: string[]): void;
}
type TokenFilter = (token: Token) => boolean;
type SkipOptions = number | TokenFilter | {
	skip?: number;
	filter?: TokenFilter | null;
	includeComments?: boolean;
};
type CountOptions = number | TokenFilter | {
	count?: number;
	filter?: TokenFilter | null;
	includeComments?: boolean;
};
type Ranged = Pick<Located, "range">;
declare const LISTS: unique symbol;
declare class TokenStore {
	private readonly [LISTS];
	constructor(tokens: Token[], comments: Comment[]);
	get tokensAndComments(): Token[];
	getTokenByRangeStart(offset: number, options?: {
		includeComments?: boolean;
	}): Token | null;
	getFirstToken(node: Ranged, options?: SkipOptions): Token | null;
	getLastToken(node: Ranged, options?: SkipOptions): Token | null;
	getTokenBefore(node: Ranged, options?: SkipOptions): Token | null;
	getTokenAfter(node: Ranged, options?: SkipOptions): Token | null;
	getFirstTokenBetween(left: Ranged, right: Ranged, options?: SkipOptions): Token | null;
	getLastTokenBetween(left: Ranged, right: Ranged, options?: SkipOptions): Token | null;
	/** @deprecated Use `getTokenBefore` with `includeComments`. */
	getTokenOrCommentBefore(node: Ranged, skip?: number): Token | null;
	/** @deprecated Use `getTokenAfter` with `includeComments`. */
	getTokenOrCommentAfter(node: Ranged, skip?: number): Token | null;
	getFirstTokens(node: Ranged, options?: CountOptions): Token[];
	getLastTokens(node: Ranged, options?: CountOptions): Token[];
	getTokensBefore(node: Ranged, options?: CountOptions): Token[];
	getTokensAfter(node: Ranged, options?: CountOptions): Token[];
	getFirstTokensBetween(left: Ranged, right: Ranged, options?: CountOptions): Token[];
	getLastTokensBetween(left: Ranged, right: Ranged, options?: CountOptions): Token[];
	/** Numbers ask for that many more tokens before and after the node. */
	getTokens(node: Ranged, before?: CountOptions, after?: number): Token[];
	/** A number asks for that many more tokens on each side. */
	getTokensBetween(left: Ranged, right: Ranged, padding?: CountOptions): Token[];
	commentsExistBetween(left: Ranged, right: Ranged): boolean;
	getCommentsBefore(node: Ranged): Comment[];
	getCommentsAfter(node: Ranged): Comment[];
	getCommentsInside(node: Ranged): Comment[];
}
interface SourceCodeParts {
	text: string;
	ast: NodeOf<"Program">;
	hasBOM?: boolean;
	parserServices?: Record<string, unknown> | null;
	/** Read only when a rule asks for scopes, so it can be a getter. */
	scopeManager?: ScopeManager | null;
	visitorKeys?: VisitorKeys | null;
}
declare const DERIVED: unique symbol;
/** A parsed JavaScript or TypeScript file, as rules see it. */
export declare class SourceCode extends TokenStore {
	readonly text: string;
	readonly hasBOM: boolean;
	readonly ast: NodeOf<"Program">;
	readonly visitorKeys: VisitorKeys;
	readonly parserServices: Record<string, unknown>;
	readonly isESTree: boolean;
	private readonly [DERIVED];
	constructor(text: string, ast: NodeOf<"Program">);
	constructor(parts: SourceCodeParts);
	static splitLines(text: string): string[];
	get scopeManager(): ScopeManager;
	get lines(): string[];
	get lineStartIndices(): number[];
	getLines(): string[];
	getText(node?: Pick<Located, "range"> | null, before?: number, after?: number): string;
	getLoc(node: Located): SourceLocation;
	getRange(node: Located): Range;
	getAllComments(): Comment[];
	/** @deprecated Use `getCommentsBefore`, `getCommentsAfter` and `getCommentsInside`. */
	getComments(node: Node): {
		leading: Comment[];
		trailing: Comment[];
	};
	/** @deprecated */
	getJSDocComment(node: Node): Comment | null;
	isSpaceBetween(first: Located, second: Located): boolean;
	/** @deprecated Use `isSpaceBetween`. This one also counts space inside JSX text. */
	isSpaceBetweenTokens(first: Located, second: Located): boolean;
	getNodeByRangeIndex(index: number): Node | null;
	getLocFromIndex(index: number): Position;
	getIndexFromLoc(loc: Position): number;
	getScope(node: Node): Scope$1;
	getDeclaredVariables(node: Node): Variable[];
	/** From the root down. */
	getAncestors(node: Node): Node[];
	/** Whether an identifier refers to a global that the config or a comment declares, and the code does not. */
	isGlobalReference(node: Node): boolean;
	markVariableAsUsed(name: string, node?: Node): boolean;
	getInlineConfigNodes(): Comment[];
	getDisableDirectives(): {
		directives: DisableDirective[];
		problems: InlineProblem[];
	};
	traverse(): Iterable<TraversalStep>;
}
interface CodePathSegment {
	readonly id: string;
	readonly reachable: boolean;
	/** Reachable neighbours only. */
	readonly nextSegments: CodePathSegment[];
	readonly prevSegments: CodePathSegment[];
	readonly allNextSegments: CodePathSegment[];
	readonly allPrevSegments: CodePathSegment[];
	isLoopedPrevSegment(segment: CodePathSegment): boolean;
}
type CodePathOrigin = "program" | "function" | "class-field-initializer" | "class-static-block";
type SegmentVisitor = (segment: CodePathSegment, controller: {
	skip(): void;
	break(): void;
}) => void;
interface CodePath {
	readonly id: string;
	readonly origin: CodePathOrigin;
	readonly upper: CodePath | null;
	readonly childCodePaths: CodePath[];
	readonly initialSegment: CodePathSegment;
	readonly finalSegments: CodePathSegment[];
	readonly returnedSegments: CodePathSegment[];
	readonly thrownSegments: CodePathSegment[];
	/** @deprecated Track `onCodePathSegmentStart` and `onCodePathSegmentEnd`. */
	readonly currentSegments: CodePathSegment[];
	traverseSegments(visit: SegmentVisitor): void;
	traverseSegments(options: {
		first?: CodePathSegment;
		last?: CodePathSegment;
	}, visit: SegmentVisitor): void;
}
type SourceType = "script" | "module" | "commonjs";
interface ParserOptions {
	ecmaVersion?: number | "latest";
	sourceType?: SourceType;
	ecmaFeatures?: {
		jsx?: boolean;
		globalReturn?: boolean;
		impliedStrict?: boolean;
	};
	[other: string]: unknown;
}
interface Parser {
	meta?: {
		name?: string;
		version?: string;
	};
	parse?(text: string, options: ParserOptions): unknown;
	parseForESLint?(text: string, options: ParserOptions): unknown;
}
interface LanguageOptions {
	ecmaVersion?: number | "latest";
	sourceType?: SourceType;
	globals?: Record<string, boolean | string | null>;
	/** Absent means espree. */
	parser?: Parser;
	parserOptions?: ParserOptions;
	[other: string]: unknown;
}
type Reach = "node" | "function" | "file";
type ReadonlyRange = readonly [
	start: number,
	end: number
];
interface RuleFixer {
	insertTextAfter(target: Pick<Located, "range">, text: string): Fix;
	insertTextAfterRange(range: ReadonlyRange, text: string): Fix;
	insertTextBefore(target: Pick<Located, "range">, text: string): Fix;
	insertTextBeforeRange(range: ReadonlyRange, text: string): Fix;
	remove(target: Pick<Located, "range">): Fix;
	removeRange(range: ReadonlyRange): Fix;
	replaceText(target: Pick<Located, "range">, text: string): Fix;
	replaceTextRange(range: ReadonlyRange, text: string): Fix;
}
type FixFunction = (fixer: RuleFixer) => Fix | Iterable<Fix> | null | undefined;
type SuggestionDescriptor<MessageId extends string = string> = ({
	messageId: MessageId;
} | {
	desc: string;
}) & {
	data?: Record<string, unknown>;
	fix: FixFunction;
};
type ReportDescriptor<MessageId extends string = string> = ({
	messageId: MessageId;
} | {
	message: string;
}) & ({
	node: Located;
	loc?: SourceLocation | Position;
} | {
	node?: Located;
	loc: SourceLocation | Position;
}) & {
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
	readonly parserOptions: ParserOptions;
	readonly parserPath: string | undefined;
	readonly parserServices: Record<string, unknown>;
	getAncestors(): Node[];
	getCwd(): string;
	getDeclaredVariables(node: Node): Variable[];
	getFilename(): string;
	getPhysicalFilename(): string;
	getScope(): Scope$1;
	getSourceCode(): SourceCode;
	markVariableAsUsed(name: string): boolean;
}
interface CodePathListeners {
	onCodePathStart?(codePath: CodePath, node: Node): void;
	onCodePathEnd?(codePath: CodePath, node: Node): void;
	onCodePathSegmentStart?(segment: CodePathSegment, node: Node): void;
	onCodePathSegmentEnd?(segment: CodePathSegment, node: Node): void;
	onUnreachableCodePathSegmentStart?(segment: CodePathSegment, node: Node): void;
	onUnreachableCodePathSegmentEnd?(segment: CodePathSegment, node: Node): void;
	onCodePathSegmentLoop?(from: CodePathSegment, to: CodePathSegment, node: Node): void;
}
type NodeListeners = {
	[Type in NodeType as Type | `${Type}:exit`]?: (node: NodeOf<Type>) => void;
};
interface RuleListeners extends NodeListeners, CodePathListeners {
	[selector: string]: ((...args: never[]) => void) | undefined;
}
type JsonSchema = Record<string, unknown>;
interface RuleMeta<MessageId extends string = string, Options extends readonly unknown[] = unknown[]> {
	type?: "problem" | "suggestion" | "layout";
	docs?: {
		description?: string;
		url?: string;
		recommended?: unknown;
		[other: string]: unknown;
	};
	fixable?: "code" | "whitespace" | null;
	hasSuggestions?: boolean;
	/** One schema for each option, one for the whole list, or `false` to accept anything. */
	schema?: readonly JsonSchema[] | JsonSchema | false;
	defaultOptions?: Options;
	messages?: Record<MessageId, string>;
	deprecated?: boolean | {
		message?: string;
		replacedBy?: {
			rule?: {
				name?: string;
			};
			plugin?: {
				name?: string;
			};
		}[];
	};
	replacedBy?: readonly string[];
	/** Lets hunklint run the rule on the changed code alone. The default is `file`. */
	reach?: Reach;
}
export interface RuleModule<MessageId extends string = string, Options extends readonly unknown[] = unknown[]> {
	meta?: RuleMeta<MessageId, Options>;
	create(context: RuleContext<MessageId, Options>): RuleListeners;
}
type RuleForEslint = {
	meta?: {
		fixable?: "code" | "whitespace";
		defaultOptions?: unknown[];
	};
	create(context: unknown): Record<never, never>;
};
/**
 * Returns the rule as it is, and types it: message ids come from `meta.messages`, and options from
 * `meta.defaultOptions`, which an `as` can widen.
 */
export declare function defineRule<MessageId extends string, Options extends readonly unknown[] = unknown[]>(rule: RuleModule<MessageId, Options>): RuleModule<MessageId, Options> & RuleForEslint;
interface Processor {
	meta?: {
		name?: string;
		version?: string;
	};
	supportsAutofix?: boolean;
	preprocess?(text: string, filename: string): (string | {
		text: string;
		filename: string;
	})[];
	postprocess?(messages: LintMessage[][], filename: string): LintMessage[];
}
interface LintOptions {
	/** Absolute for a real file. */
	filename: string;
	physicalFilename?: string;
	cwd: string;
	/**
	 * The changed ranges, in order. Every problem that touches their lines is found; problems elsewhere may be missed
	 * or wrong, so the caller must drop them. Absent means the whole file.
	 */
	focus?: readonly Span[];
	/** Runs only the rules that pass. A directive for a rule that did not run is not called unused. */
	ruleFilter?(rule: {
		ruleId: string;
		severity: 1 | 2;
	}): boolean;
	allowInlineConfig?: boolean;
	/** Leaves out fixes and suggestions, which saves computing them. */
	disableFixes?: boolean;
	/** Runs a rule's fix function, for a caller that watches what else it does. */
	callFix?<Result>(ruleId: string, call: () => Result): Result;
	/** Each rule's milliseconds are added to this. */
	timing?: Record<string, number>;
}
type SeverityName = 0 | 1 | 2 | "off" | "warn" | "error";
type Pattern = string | ((file: string) => boolean);
interface FlatConfig {
	name?: string;
	basePath?: string;
	files?: (Pattern | Pattern[])[];
	ignores?: Pattern[];
	language?: string;
	languageOptions?: LanguageOptions | Record<string, unknown>;
	linterOptions?: {
		noInlineConfig?: boolean;
		reportUnusedDisableDirectives?: SeverityName | boolean;
		reportUnusedInlineConfigs?: SeverityName;
	};
	processor?: string | object;
	plugins?: Record<string, object>;
	/** A severity, or a list of it and the options. The type is wide so that a config in a variable fits. */
	rules?: Partial<Record<string, number | string | readonly unknown[]>>;
	settings?: Record<string, unknown>;
}
interface VerifyOptions extends Partial<Pick<LintOptions, "filename" | "physicalFilename" | "allowInlineConfig" | "disableFixes" | "ruleFilter">>, Pick<Processor, "preprocess" | "postprocess"> {
	/** Overrides the config. `true` means "error". */
	reportUnusedDisableDirectives?: boolean | "off" | "warn" | "error";
	/** Which of a processor's named code blocks to lint. Unless given, those whose name ends in `.js`. */
	filterCodeBlock?(filename: string, text: string): boolean;
}
interface FixOptions extends VerifyOptions {
	/** Which problems to fix. All of them unless given. */
	fix?: boolean | ((message: LintMessage) => boolean);
}
interface FixReport {
	fixed: boolean;
	output: string;
	/** The problems that `output` still has. */
	messages: LintMessage[];
}
type Config = FlatConfig | readonly FlatConfig[] | null;
/** Lints text against flat configs, as ESLint's class of the same name does. It reads no config file. */
export declare class Linter {
	#private;
	/** Patterns in configs start from `cwd`, and core rules come from the ESLint installed there, if there is one. */
	constructor({ cwd }?: {
		cwd?: string;
	});
	verify(source: string | SourceCode, config?: Config, filenameOrOptions?: string | VerifyOptions): LintMessage[];
	/** Applies fixes, for up to 10 passes. */
	verifyAndFix(text: string, config?: Config, filenameOrOptions?: string | FixOptions): FixReport;
	/** The text last linted, if it parsed. */
	getSourceCode(): SourceCode | null;
	/** The problems that directive comments silenced in the text last linted. */
	getSuppressedMessages(): SuppressedMessage[];
}
type Register = (title: string, body: () => void) => unknown;
interface TesterConfig {
	language?: string;
	languageOptions?: LanguageOptions;
	linterOptions?: Record<string, unknown>;
	plugins?: Record<string, object> | string[];
	processor?: string | object;
	rules?: Record<string, unknown>;
	settings?: Record<string, unknown>;
	parser?: string | object;
	parserOptions?: ParserOptions;
	env?: Record<string, boolean>;
	globals?: LanguageOptions["globals"];
}
interface ValidCase extends TesterConfig {
	code: string;
	/** The test's title. The default is its code. */
	name?: string;
	options?: readonly unknown[];
	filename?: string;
	only?: boolean;
	before?(): void;
	after?(): void;
}
interface ExpectedSuggestion {
	messageId?: string;
	desc?: string;
	data?: Record<string, unknown>;
	/** The code with this suggestion applied. */
	output?: string;
}
interface ExpectedError {
	message?: string | RegExp;
	messageId?: string;
	data?: Record<string, unknown>;
	/** The type of the reported node. */
	type?: string | null;
	line?: number;
	column?: number;
	endLine?: number;
	endColumn?: number;
	suggestions?: readonly ExpectedSuggestion[] | number | null;
}
interface InvalidCase extends ValidCase {
	errors: number | readonly (ExpectedError | string | RegExp)[];
	/** The code after one pass of fixes. `null` or absent asserts that there is no fix. */
	output?: string | null;
}
interface AssertionOptions {
	requireMessage?: boolean | "message" | "messageId";
	requireLocation?: boolean;
	requireData?: boolean | "error" | "suggestion";
}
interface TestCases {
	valid: readonly (string | ValidCase)[];
	invalid: readonly InvalidCase[];
	assertionOptions?: AssertionOptions;
}
type TestedRule = {
	meta?: object;
	create(context: never): object;
} | ((context: never) => RuleListeners);
/** Tests a rule against code that it must accept and code that it must report, with the API of ESLint's class. */
export declare class RuleTester {
	private readonly config;
	private readonly rules;
	private readonly parsers;
	/** `config` applies to every case, over the default config and under the case's own. */
	constructor(config?: TesterConfig);
	static get describe(): Register | null | undefined;
	static set describe(describe: Register | null | undefined);
	static get it(): Register | null | undefined;
	static set it(it: Register | null | undefined);
	static get itOnly(): Register | null | undefined;
	static set itOnly(itOnly: Register | null | undefined);
	static setDefaultConfig(config: TesterConfig): void;
	static getDefaultConfig(): TesterConfig;
	static resetDefaultConfig(): void;
	/** Marks a case as the only one to run. */
	static only(item: string): ValidCase;
	static only<Case extends ValidCase>(item: Case): Case;
	/** Adds a rule that cases can turn on beside the tested one, as in ESLint 8. */
	defineRule(name: string, rule: TestedRule): void;
	/** Adds a parser that a `parser` string can name, as in ESLint 8. */
	defineParser(name: string, parser: object): void;
	run(name: string, rule: TestedRule, cases: TestCases): void;
}
export declare const builtinRules: Map<string, RuleModule<string, unknown[]>>;
/** Does what the command does, and returns the report. Where the command would exit 2 with a message, it rejects. */
export declare function lintChange(options?: LintChangeOptions): Promise<Report>;

export {};

/* From @types/estree and @types/estree-jsx.

    MIT License

    Copyright (c) Microsoft Corporation.

    Permission is hereby granted, free of charge, to any person obtaining a copy
    of this software and associated documentation files (the "Software"), to deal
    in the Software without restriction, including without limitation the rights
    to use, copy, modify, merge, publish, distribute, sublicense, and/or sell
    copies of the Software, and to permit persons to whom the Software is
    furnished to do so, subject to the following conditions:

    The above copyright notice and this permission notice shall be included in all
    copies or substantial portions of the Software.

    THE SOFTWARE IS PROVIDED "AS IS", WITHOUT WARRANTY OF ANY KIND, EXPRESS OR
    IMPLIED, INCLUDING BUT NOT LIMITED TO THE WARRANTIES OF MERCHANTABILITY,
    FITNESS FOR A PARTICULAR PURPOSE AND NONINFRINGEMENT. IN NO EVENT SHALL THE
    AUTHORS OR COPYRIGHT HOLDERS BE LIABLE FOR ANY CLAIM, DAMAGES OR OTHER
    LIABILITY, WHETHER IN AN ACTION OF CONTRACT, TORT OR OTHERWISE, ARISING FROM,
    OUT OF OR IN CONNECTION WITH THE SOFTWARE OR THE USE OR OTHER DEALINGS IN THE
    SOFTWARE
*/
declare namespace ESTree {
// This definition file follows a somewhat unusual format. ESTree allows
// runtime type checks based on the `type` parameter. In order to explain this
// to typescript we want to use discriminated union types:
// https://github.com/Microsoft/TypeScript/pull/9163
//
// For ESTree this is a bit tricky because the high level interfaces like
// Node or Function are pulling double duty. We want to pass common fields down
// to the interfaces that extend them (like Identifier or
// ArrowFunctionExpression), but you can't extend a type union or enforce
// common fields on them. So we've split the high level interfaces into two
// types, a base type which passes down inherited fields, and a type union of
// all types which extend the base type. Only the type union is exported, and
// the union is how other types refer to the collection of inheriting types.
//
// This makes the definitions file here somewhat more difficult to maintain,
// but it has the notable advantage of making ESTree much easier to use as
// an end user.

export interface BaseNodeWithoutComments {
    // Every leaf interface that extends BaseNode must specify a type property.
    // The type property should be a string literal. For example, Identifier
    // has: `type: "Identifier"`
    type: string;
    loc?: SourceLocation | null | undefined;
    range?: [number, number] | undefined;
}

export interface BaseNode extends BaseNodeWithoutComments {
    leadingComments?: Comment[] | undefined;
    trailingComments?: Comment[] | undefined;
}

export interface NodeMap {
    AssignmentProperty: AssignmentProperty;
    CatchClause: CatchClause;
    Class: Class;
    ClassBody: ClassBody;
    Expression: Expression;
    Function: Function;
    Identifier: Identifier;
    Literal: Literal;
    MethodDefinition: MethodDefinition;
    ModuleDeclaration: ModuleDeclaration;
    ModuleSpecifier: ModuleSpecifier;
    Pattern: Pattern;
    PrivateIdentifier: PrivateIdentifier;
    Program: Program;
    Property: Property;
    PropertyDefinition: PropertyDefinition;
    SpreadElement: SpreadElement;
    Statement: Statement;
    Super: Super;
    SwitchCase: SwitchCase;
    TemplateElement: TemplateElement;
    VariableDeclarator: VariableDeclarator;
}

export type Node = NodeMap[keyof NodeMap];

export interface Comment extends BaseNodeWithoutComments {
    type: "Line" | "Block";
    value: string;
}

export interface SourceLocation {
    source?: string | null | undefined;
    start: Position;
    end: Position;
}

export interface Position {
    /** >= 1 */
    line: number;
    /** >= 0 */
    column: number;
}

export interface ProgramBodyMap {
    Directive: Directive;
    ModuleDeclaration: ModuleDeclaration;
    Statement: Statement;
}

export type ProgramBody = ProgramBodyMap[keyof ProgramBodyMap];

export interface SourceTypeMap {
    Script: "script";
    Module: "module";
}

export type SourceType = SourceTypeMap[keyof SourceTypeMap];

export interface Program extends BaseNode {
    type: "Program";
    sourceType: SourceType;
    body: ProgramBody[];
    comments?: Comment[] | undefined;
}

export interface Directive extends BaseNode {
    type: "ExpressionStatement";
    expression: Literal;
    directive: string;
}

export interface BaseFunction extends BaseNode {
    params: Pattern[];
    generator?: boolean | undefined;
    async?: boolean | undefined;
    // The body is either BlockStatement or Expression because arrow functions
    // can have a body that's either. FunctionDeclarations and
    // FunctionExpressions have only BlockStatement bodies.
    body: BlockStatement | Expression;
}

export type Function = FunctionDeclaration | FunctionExpression | ArrowFunctionExpression;

export type Statement =
    | ExpressionStatement
    | BlockStatement
    | StaticBlock
    | EmptyStatement
    | DebuggerStatement
    | WithStatement
    | ReturnStatement
    | LabeledStatement
    | BreakStatement
    | ContinueStatement
    | IfStatement
    | SwitchStatement
    | ThrowStatement
    | TryStatement
    | WhileStatement
    | DoWhileStatement
    | ForStatement
    | ForInStatement
    | ForOfStatement
    | Declaration;

export interface BaseStatement extends BaseNode {}

export interface EmptyStatement extends BaseStatement {
    type: "EmptyStatement";
}

export interface BlockStatement extends BaseStatement {
    type: "BlockStatement";
    body: Statement[];
    innerComments?: Comment[] | undefined;
}

export interface StaticBlock extends Omit<BlockStatement, "type"> {
    type: "StaticBlock";
}

export interface ExpressionStatement extends BaseStatement {
    type: "ExpressionStatement";
    expression: Expression;
}

export interface IfStatement extends BaseStatement {
    type: "IfStatement";
    test: Expression;
    consequent: Statement;
    alternate?: Statement | null | undefined;
}

export interface LabeledStatement extends BaseStatement {
    type: "LabeledStatement";
    label: Identifier;
    body: Statement;
}

export interface BreakStatement extends BaseStatement {
    type: "BreakStatement";
    label?: Identifier | null | undefined;
}

export interface ContinueStatement extends BaseStatement {
    type: "ContinueStatement";
    label?: Identifier | null | undefined;
}

export interface WithStatement extends BaseStatement {
    type: "WithStatement";
    object: Expression;
    body: Statement;
}

export interface SwitchStatement extends BaseStatement {
    type: "SwitchStatement";
    discriminant: Expression;
    cases: SwitchCase[];
}

export interface ReturnStatement extends BaseStatement {
    type: "ReturnStatement";
    argument?: Expression | null | undefined;
}

export interface ThrowStatement extends BaseStatement {
    type: "ThrowStatement";
    argument: Expression;
}

export interface TryStatement extends BaseStatement {
    type: "TryStatement";
    block: BlockStatement;
    handler?: CatchClause | null | undefined;
    finalizer?: BlockStatement | null | undefined;
}

export interface WhileStatement extends BaseStatement {
    type: "WhileStatement";
    test: Expression;
    body: Statement;
}

export interface DoWhileStatement extends BaseStatement {
    type: "DoWhileStatement";
    body: Statement;
    test: Expression;
}

export interface ForStatement extends BaseStatement {
    type: "ForStatement";
    init?: VariableDeclaration | Expression | null | undefined;
    test?: Expression | null | undefined;
    update?: Expression | null | undefined;
    body: Statement;
}

export interface BaseForXStatement extends BaseStatement {
    left: VariableDeclaration | Pattern;
    right: Expression;
    body: Statement;
}

export interface ForInStatement extends BaseForXStatement {
    type: "ForInStatement";
}

export interface DebuggerStatement extends BaseStatement {
    type: "DebuggerStatement";
}

export type Declaration = FunctionDeclaration | VariableDeclaration | ClassDeclaration;

export interface BaseDeclaration extends BaseStatement {}

export interface MaybeNamedFunctionDeclaration extends BaseFunction, BaseDeclaration {
    type: "FunctionDeclaration";
    /** It is null when a function declaration is a part of the `export default function` statement */
    id: Identifier | null;
    body: BlockStatement;
}

export interface FunctionDeclaration extends MaybeNamedFunctionDeclaration {
    id: Identifier;
}

export interface VariableDeclaration extends BaseDeclaration {
    type: "VariableDeclaration";
    declarations: VariableDeclarator[];
    kind: "var" | "let" | "const" | "using" | "await using";
}

export interface VariableDeclarator extends BaseNode {
    type: "VariableDeclarator";
    id: Pattern;
    init?: Expression | null | undefined;
}

export interface ExpressionMap {
    ArrayExpression: ArrayExpression;
    ArrowFunctionExpression: ArrowFunctionExpression;
    AssignmentExpression: AssignmentExpression;
    AwaitExpression: AwaitExpression;
    BinaryExpression: BinaryExpression;
    CallExpression: CallExpression;
    ChainExpression: ChainExpression;
    ClassExpression: ClassExpression;
    ConditionalExpression: ConditionalExpression;
    FunctionExpression: FunctionExpression;
    Identifier: Identifier;
    ImportExpression: ImportExpression;
    Literal: Literal;
    LogicalExpression: LogicalExpression;
    MemberExpression: MemberExpression;
    MetaProperty: MetaProperty;
    NewExpression: NewExpression;
    ObjectExpression: ObjectExpression;
    SequenceExpression: SequenceExpression;
    TaggedTemplateExpression: TaggedTemplateExpression;
    TemplateLiteral: TemplateLiteral;
    ThisExpression: ThisExpression;
    UnaryExpression: UnaryExpression;
    UpdateExpression: UpdateExpression;
    YieldExpression: YieldExpression;
}

export type Expression = ExpressionMap[keyof ExpressionMap];

export interface BaseExpression extends BaseNode {}

export type ChainElement = SimpleCallExpression | MemberExpression;

export interface ChainExpression extends BaseExpression {
    type: "ChainExpression";
    expression: ChainElement;
}

export interface ThisExpression extends BaseExpression {
    type: "ThisExpression";
}

export interface ArrayExpression extends BaseExpression {
    type: "ArrayExpression";
    elements: Array<Expression | SpreadElement | null>;
}

export interface ObjectExpression extends BaseExpression {
    type: "ObjectExpression";
    properties: Array<Property | SpreadElement>;
}

export interface PrivateIdentifier extends BaseNode {
    type: "PrivateIdentifier";
    name: string;
}

export interface Property extends BaseNode {
    type: "Property";
    key: Expression;
    value: Expression | Pattern; // Could be an AssignmentProperty
    kind: "init" | "get" | "set";
    method: boolean;
    shorthand: boolean;
    computed: boolean;
}

export interface PropertyDefinition extends BaseNode {
    type: "PropertyDefinition";
    key: Expression | PrivateIdentifier;
    value?: Expression | null | undefined;
    computed: boolean;
    static: boolean;
}

export interface FunctionExpression extends BaseFunction, BaseExpression {
    id?: Identifier | null | undefined;
    type: "FunctionExpression";
    body: BlockStatement;
}

export interface SequenceExpression extends BaseExpression {
    type: "SequenceExpression";
    expressions: Expression[];
}

export interface UnaryExpression extends BaseExpression {
    type: "UnaryExpression";
    operator: UnaryOperator;
    prefix: true;
    argument: Expression;
}

export interface BinaryExpression extends BaseExpression {
    type: "BinaryExpression";
    operator: BinaryOperator;
    left: Expression | PrivateIdentifier;
    right: Expression;
}

export interface AssignmentExpression extends BaseExpression {
    type: "AssignmentExpression";
    operator: AssignmentOperator;
    left: Pattern | MemberExpression;
    right: Expression;
}

export interface UpdateExpression extends BaseExpression {
    type: "UpdateExpression";
    operator: UpdateOperator;
    argument: Expression;
    prefix: boolean;
}

export interface LogicalExpression extends BaseExpression {
    type: "LogicalExpression";
    operator: LogicalOperator;
    left: Expression;
    right: Expression;
}

export interface ConditionalExpression extends BaseExpression {
    type: "ConditionalExpression";
    test: Expression;
    alternate: Expression;
    consequent: Expression;
}

export interface BaseCallExpression extends BaseExpression {
    callee: Expression | Super;
    arguments: Array<Expression | SpreadElement>;
}
export type CallExpression = SimpleCallExpression | NewExpression;

export interface SimpleCallExpression extends BaseCallExpression {
    type: "CallExpression";
    optional: boolean;
}

export interface NewExpression extends BaseCallExpression {
    type: "NewExpression";
}

export interface MemberExpression extends BaseExpression, BasePattern {
    type: "MemberExpression";
    object: Expression | Super;
    property: Expression | PrivateIdentifier;
    computed: boolean;
    optional: boolean;
}

export type Pattern = Identifier | ObjectPattern | ArrayPattern | RestElement | AssignmentPattern | MemberExpression;

export interface BasePattern extends BaseNode {}

export interface SwitchCase extends BaseNode {
    type: "SwitchCase";
    test?: Expression | null | undefined;
    consequent: Statement[];
}

export interface CatchClause extends BaseNode {
    type: "CatchClause";
    param: Pattern | null;
    body: BlockStatement;
}

export interface Identifier extends BaseNode, BaseExpression, BasePattern {
    type: "Identifier";
    name: string;
}

export type Literal = SimpleLiteral | RegExpLiteral | BigIntLiteral;

export interface SimpleLiteral extends BaseNode, BaseExpression {
    type: "Literal";
    value: string | boolean | number | null;
    raw?: string | undefined;
}

export interface RegExpLiteral extends BaseNode, BaseExpression {
    type: "Literal";
    value?: RegExp | null | undefined;
    regex: {
        pattern: string;
        flags: string;
    };
    raw?: string | undefined;
}

export interface BigIntLiteral extends BaseNode, BaseExpression {
    type: "Literal";
    value?: bigint | null | undefined;
    bigint: string;
    raw?: string | undefined;
}

export type UnaryOperator = "-" | "+" | "!" | "~" | "typeof" | "void" | "delete";

export type BinaryOperator =
    | "=="
    | "!="
    | "==="
    | "!=="
    | "<"
    | "<="
    | ">"
    | ">="
    | "<<"
    | ">>"
    | ">>>"
    | "+"
    | "-"
    | "*"
    | "/"
    | "%"
    | "**"
    | "|"
    | "^"
    | "&"
    | "in"
    | "instanceof";

export type LogicalOperator = "||" | "&&" | "??";

export type AssignmentOperator =
    | "="
    | "+="
    | "-="
    | "*="
    | "/="
    | "%="
    | "**="
    | "<<="
    | ">>="
    | ">>>="
    | "|="
    | "^="
    | "&="
    | "||="
    | "&&="
    | "??=";

export type UpdateOperator = "++" | "--";

export interface ForOfStatement extends BaseForXStatement {
    type: "ForOfStatement";
    await: boolean;
}

export interface Super extends BaseNode {
    type: "Super";
}

export interface SpreadElement extends BaseNode {
    type: "SpreadElement";
    argument: Expression;
}

export interface ArrowFunctionExpression extends BaseExpression, BaseFunction {
    type: "ArrowFunctionExpression";
    expression: boolean;
    body: BlockStatement | Expression;
}

export interface YieldExpression extends BaseExpression {
    type: "YieldExpression";
    argument?: Expression | null | undefined;
    delegate: boolean;
}

export interface TemplateLiteral extends BaseExpression {
    type: "TemplateLiteral";
    quasis: TemplateElement[];
    expressions: Expression[];
}

export interface TaggedTemplateExpression extends BaseExpression {
    type: "TaggedTemplateExpression";
    tag: Expression;
    quasi: TemplateLiteral;
}

export interface TemplateElement extends BaseNode {
    type: "TemplateElement";
    tail: boolean;
    value: {
        /** It is null when the template literal is tagged and the text has an invalid escape (e.g. - tag`\unicode and \u{55}`) */
        cooked?: string | null | undefined;
        raw: string;
    };
}

export interface AssignmentProperty extends Property {
    value: Pattern;
    kind: "init";
    method: boolean; // false
}

export interface ObjectPattern extends BasePattern {
    type: "ObjectPattern";
    properties: Array<AssignmentProperty | RestElement>;
}

export interface ArrayPattern extends BasePattern {
    type: "ArrayPattern";
    elements: Array<Pattern | null>;
}

export interface RestElement extends BasePattern {
    type: "RestElement";
    argument: Pattern;
}

export interface AssignmentPattern extends BasePattern {
    type: "AssignmentPattern";
    left: Pattern;
    right: Expression;
}

export type Class = ClassDeclaration | ClassExpression;
export interface BaseClass extends BaseNode {
    superClass?: Expression | null | undefined;
    body: ClassBody;
}

export interface ClassBody extends BaseNode {
    type: "ClassBody";
    body: Array<MethodDefinition | PropertyDefinition | StaticBlock>;
}

export interface MethodDefinition extends BaseNode {
    type: "MethodDefinition";
    key: Expression | PrivateIdentifier;
    value: FunctionExpression;
    kind: "constructor" | "method" | "get" | "set";
    computed: boolean;
    static: boolean;
}

export interface MaybeNamedClassDeclaration extends BaseClass, BaseDeclaration {
    type: "ClassDeclaration";
    /** It is null when a class declaration is a part of the `export default class` statement */
    id: Identifier | null;
}

export interface ClassDeclaration extends MaybeNamedClassDeclaration {
    id: Identifier;
}

export interface ClassExpression extends BaseClass, BaseExpression {
    type: "ClassExpression";
    id?: Identifier | null | undefined;
}

export interface MetaProperty extends BaseExpression {
    type: "MetaProperty";
    meta: Identifier;
    property: Identifier;
}

export type ModuleDeclaration =
    | ImportDeclaration
    | ExportNamedDeclaration
    | ExportDefaultDeclaration
    | ExportAllDeclaration;
export interface BaseModuleDeclaration extends BaseNode {}

export type ModuleSpecifier = ImportSpecifier | ImportDefaultSpecifier | ImportNamespaceSpecifier | ExportSpecifier;
export interface BaseModuleSpecifier extends BaseNode {
    local: Identifier;
}

export interface ImportDeclaration extends BaseModuleDeclaration {
    type: "ImportDeclaration";
    specifiers: Array<ImportSpecifier | ImportDefaultSpecifier | ImportNamespaceSpecifier>;
    attributes: ImportAttribute[];
    source: Literal;
}

export interface ImportSpecifier extends BaseModuleSpecifier {
    type: "ImportSpecifier";
    imported: Identifier | Literal;
}

export interface ImportAttribute extends BaseNode {
    type: "ImportAttribute";
    key: Identifier | Literal;
    value: Literal;
}

export interface ImportExpression extends BaseExpression {
    type: "ImportExpression";
    source: Expression;
    options?: Expression | null | undefined;
}

export interface ImportDefaultSpecifier extends BaseModuleSpecifier {
    type: "ImportDefaultSpecifier";
}

export interface ImportNamespaceSpecifier extends BaseModuleSpecifier {
    type: "ImportNamespaceSpecifier";
}

export interface ExportNamedDeclaration extends BaseModuleDeclaration {
    type: "ExportNamedDeclaration";
    declaration?: Declaration | null | undefined;
    specifiers: ExportSpecifier[];
    attributes: ImportAttribute[];
    source?: Literal | null | undefined;
}

export interface ExportSpecifier extends Omit<BaseModuleSpecifier, "local"> {
    type: "ExportSpecifier";
    local: Identifier | Literal;
    exported: Identifier | Literal;
}

export interface ExportDefaultDeclaration extends BaseModuleDeclaration {
    type: "ExportDefaultDeclaration";
    declaration: MaybeNamedFunctionDeclaration | MaybeNamedClassDeclaration | Expression;
}

export interface ExportAllDeclaration extends BaseModuleDeclaration {
    type: "ExportAllDeclaration";
    exported: Identifier | Literal | null;
    attributes: ImportAttribute[];
    source: Literal;
}

export interface AwaitExpression extends BaseExpression {
    type: "AwaitExpression";
    argument: Expression;
}

// Based on https://github.com/facebook/jsx/blob/master/AST.md.
// Extends existing types for ESTree AST from `@types/estree`.






    export interface ExpressionMap {
        JSXElement: JSXElement;
        JSXFragment: JSXFragment;
    }

    export interface NodeMap {
        JSXIdentifier: JSXIdentifier;
        JSXNamespacedName: JSXNamespacedName;
        JSXMemberExpression: JSXMemberExpression;
        JSXEmptyExpression: JSXEmptyExpression;
        JSXExpressionContainer: JSXExpressionContainer;
        JSXSpreadAttribute: JSXSpreadAttribute;
        JSXAttribute: JSXAttribute;
        JSXOpeningElement: JSXOpeningElement;
        JSXOpeningFragment: JSXOpeningFragment;
        JSXClosingElement: JSXClosingElement;
        JSXClosingFragment: JSXClosingFragment;
        JSXElement: JSXElement;
        JSXFragment: JSXFragment;
        JSXText: JSXText;
    }


export interface JSXIdentifier extends BaseNode {
    type: "JSXIdentifier";
    name: string;
}

export interface JSXMemberExpression extends BaseExpression {
    type: "JSXMemberExpression";
    object: JSXMemberExpression | JSXIdentifier;
    property: JSXIdentifier;
}

export interface JSXNamespacedName extends BaseExpression {
    type: "JSXNamespacedName";
    namespace: JSXIdentifier;
    name: JSXIdentifier;
}

export interface JSXEmptyExpression extends BaseNode {
    type: "JSXEmptyExpression";
}

export interface JSXExpressionContainer extends BaseNode {
    type: "JSXExpressionContainer";
    expression: Expression | JSXEmptyExpression;
}

export interface JSXSpreadChild extends BaseNode {
    type: "JSXSpreadChild";
    expression: Expression;
}

interface JSXBoundaryElement extends BaseNode {
    name: JSXIdentifier | JSXMemberExpression | JSXNamespacedName;
}

export interface JSXOpeningElement extends JSXBoundaryElement {
    type: "JSXOpeningElement";
    attributes: Array<JSXAttribute | JSXSpreadAttribute>;
    selfClosing: boolean;
}

export interface JSXClosingElement extends JSXBoundaryElement {
    type: "JSXClosingElement";
}

export interface JSXAttribute extends BaseNode {
    type: "JSXAttribute";
    name: JSXIdentifier | JSXNamespacedName;
    value: Literal | JSXExpressionContainer | JSXElement | JSXFragment | null;
}

export interface JSXSpreadAttribute extends BaseNode {
    type: "JSXSpreadAttribute";
    argument: Expression;
}

export interface JSXText extends BaseNode {
    type: "JSXText";
    value: string;
    raw: string;
}

export interface JSXElement extends BaseExpression {
    type: "JSXElement";
    openingElement: JSXOpeningElement;
    children: Array<JSXText | JSXExpressionContainer | JSXSpreadChild | JSXElement | JSXFragment>;
    closingElement: JSXClosingElement | null;
}

export interface JSXFragment extends BaseExpression {
    type: "JSXFragment";
    openingFragment: JSXOpeningFragment;
    children: Array<JSXText | JSXExpressionContainer | JSXSpreadChild | JSXElement | JSXFragment>;
    closingFragment: JSXClosingFragment;
}

export interface JSXOpeningFragment extends BaseNode {
    type: "JSXOpeningFragment";
}

export interface JSXClosingFragment extends BaseNode {
    type: "JSXClosingFragment";
}
}
