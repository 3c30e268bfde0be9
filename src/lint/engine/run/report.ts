import type { Fix, LintMessage, Suggestion } from "../../../protocol/report";
import type { Position, Range, SourceLocation } from "../types/ast";
import type { Language, LanguageSourceCode } from "../types/language";
import type { LintOptions } from "../types/lint";
import type { FixFunction, RuleFixer, RuleMeta } from "../types/rule";
import { computeFix } from "./fixes";
import type { Focus } from "./focus";

interface Wording {
  messageId?: string;
  data?: Record<string, unknown>;
  fix?: FixFunction | null;
}

interface Descriptor extends Wording {
  node?: { type?: string; range?: Range } | null;
  loc?: SourceLocation | Position | null;
  message?: string;
  suggest?: (Wording & { desc?: string })[] | null;
}

export interface ReportingFile {
  sourceCode: LanguageSourceCode;
  language: Language | undefined;
  fixer: RuleFixer;
  disableFixes: boolean;
  callFix: LintOptions["callFix"];
  namesNodeType: boolean;
}

export interface ReportingRule {
  ruleId: string;
  severity: 1 | 2;
  meta: RuleMeta | undefined;
}

/** The oldest rules call `report(node, [loc], message, data, fix)`. */
function toDescriptor(args: unknown[]): Descriptor {
  if (args.length === 1) return args[0] as Descriptor;
  const [node, loc, message, data, fix] = typeof args[1] === "string" ? args.toSpliced(1, 0, undefined) : args;
  return { node, loc, message, data, fix } as Descriptor;
}

/** Tells, where that takes no work, that a report is outside the change, and so not worth its fixes. */
export function isElsewhere(args: unknown[], focus: Focus): boolean {
  const { node, loc } = toDescriptor(args);
  return !loc && node?.range !== undefined && !focus.touches(node.range);
}

function interpolate(template: string, data: Record<string, unknown> | undefined): string {
  if (!data) return template;
  return template.replace(/\{\{([^{}]+)\}\}/g, (whole, name: string) =>
    name.trim() in data ? (data[name.trim()] as string) : whole,
  );
}

function textOf({ messageId, data }: Wording, written: string | undefined, key: string, meta?: RuleMeta): string {
  if (messageId && written) throw new TypeError(`context.report() was given both a \`${key}\` and a \`messageId\`.`);
  const template = messageId ? meta?.messages?.[messageId] : written;
  if (messageId ? typeof template === "string" : template) return interpolate(template!, data);
  if (!messageId) throw new TypeError(`Missing \`${key}\` property in report() call; add it, or a \`messageId\`.`);
  throw new TypeError(`context.report() was given the messageId '${messageId}', which is not in \`meta.messages\`.`);
}

/** A location in 1-based lines and columns, whatever its language counts from. */
export function placeOf(
  { start, end }: { start: Position; end?: Position | null },
  language: Language | undefined,
): Pick<LintMessage, "line" | "column" | "endLine" | "endColumn"> {
  const lineShift = language?.lineStart === 0 ? 1 : 0;
  const columnShift = language?.columnStart === 1 ? 0 : 1;
  const place = { line: start.line + lineShift, column: start.column + columnShift };
  return end ? { ...place, endLine: end.line + lineShift, endColumn: end.column + columnShift } : place;
}

function fixOf({ fix }: Wording, ruleId: string, file: ReportingFile): Fix | undefined {
  if (file.disableFixes || !fix) return undefined;
  const compute = () => computeFix(fix, file.fixer, file.sourceCode.text);
  return file.callFix ? file.callFix(ruleId, compute) : compute();
}

function suggestionsOf({ suggest }: Descriptor, { ruleId, meta }: ReportingRule, file: ReportingFile): Suggestion[] {
  if (!Array.isArray(suggest)) return [];
  return suggest.flatMap((suggestion) => {
    const desc = textOf(suggestion, suggestion.desc, "desc", meta);
    if (typeof suggestion.fix !== "function")
      throw new TypeError("context.report() was given a suggestion with no `fix`.");
    const fix = fixOf(suggestion, ruleId, file);
    return fix ? { ...suggestion, desc, fix } : [];
  });
}

/** Turns the arguments of `context.report` into a message. */
export function toMessage(args: unknown[], rule: ReportingRule, file: ReportingFile): LintMessage {
  const { ruleId, severity, meta } = rule;
  const descriptor = toDescriptor(args);
  const { node, messageId } = descriptor;
  if (node ? typeof node !== "object" : !descriptor.loc) {
    throw new TypeError("context.report() needs a `node` object or a `loc`.");
  }
  const text = textOf(descriptor, descriptor.message, "message", meta);
  const loc = descriptor.loc || file.sourceCode.getLoc(node!);
  const { line, column, ...end } = placeOf(
    "start" in loc && loc.start ? loc : { start: loc as Position },
    file.language,
  );
  const message: LintMessage = { ruleId, severity, message: text, line, column };
  if (file.namesNodeType) message.nodeType = node?.type || null;
  if (messageId) message.messageId = messageId;
  Object.assign(message, end);

  const fix = fixOf(descriptor, ruleId, file);
  if (fix) {
    if (!meta?.fixable)
      throw new Error('Fixable rules must set the `meta.fixable` property to "code" or "whitespace".');
    message.fix = fix;
  }
  const suggestions = suggestionsOf(descriptor, rule, file);
  if (suggestions.length > 0) {
    if (meta?.hasSuggestions !== true) {
      throw new Error("Rules with suggestions must set the `meta.hasSuggestions` property to `true`.");
    }
    message.suggestions = suggestions;
  }
  return message;
}
