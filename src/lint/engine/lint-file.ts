import type { LintMessage } from "../../protocol/report";
import { byPosition } from "./apply-fixes";
import { readDirective } from "./directives/comments";
import { applyInlineRules } from "./directives/inline-rules";
import { DirectiveProblems } from "./directives/problems";
import { applySwitches, readSwitches } from "./directives/switches";
import { unusedDirectives, widenToSwitches } from "./directives/unused";
import { parseJavaScript } from "./javascript/parse";
import { parseLanguage, type ParsedFile, type ParseOutcome } from "./parsed-file";
import { Focus } from "./run/focus";
import { runRules } from "./run/run-rules";
import { SourceCode } from "./source-code/source-code";
import type { Comment } from "./types/ast";
import type { ResolvedConfig } from "./types/config";
import type { LanguageParseError } from "./types/language";
import type { LintOptions, LintResult } from "./types/lint";

type ParseOptions = Pick<LintOptions, "filename" | "physicalFilename" | "allowInlineConfig">;

/** A flag or an option can have directive comments ignored in silence. `noInlineConfig` ignores them with a warning. */
const heedsComments = ({ linterOptions }: ResolvedConfig, options: ParseOptions) =>
  options.allowInlineConfig !== false && linterOptions.allowInlineConfig !== false;

const allowsInlineConfig = (config: ResolvedConfig, options: ParseOptions) =>
  heedsComments(config, options) && !config.linterOptions.noInlineConfig;

function parse(text: string, config: ResolvedConfig, options: ParseOptions): ParseOutcome {
  const { filename, physicalFilename = filename } = options;
  const file = { text, filename, physicalFilename, allowsInlineConfig: allowsInlineConfig(config, options) };
  return config.language ? parseLanguage(file, config.language, config) : parseJavaScript(file, config);
}

export function fatalMessage(kind: string, error: LanguageParseError, { dialect }: ResolvedConfig): LintMessage {
  const { message, line, column } = error;
  const nodeType = dialect.major < 10 && { nodeType: null };
  return { ruleId: null, ...nodeType, fatal: true, severity: 2, message: `${kind} error: ${message}`, line, column };
}

/** Parses JavaScript or TypeScript as linting it would, and runs no rule. */
export function parseText(
  text: string,
  config: ResolvedConfig,
  options: ParseOptions,
): { sourceCode: SourceCode } | { error: LintMessage } {
  const file = parse(text, config, options);
  return "errors" in file
    ? { error: fatalMessage("Parsing", file.errors[0], config) }
    : { sourceCode: file.sourceCode as SourceCode };
}

function warnOfIgnoredComments(
  { sourceCode }: ParsedFile,
  { eslintrc }: ResolvedConfig,
  problems: DirectiveProblems,
): void {
  const source = eslintrc?.noInlineConfigSource ? `your config (${eslintrc.noInlineConfigSource})` : "your config";
  for (const node of sourceCode.getInlineConfigNodes?.() ?? []) {
    let shown = sourceCode.text.slice(...sourceCode.getRange(node));
    if (eslintrc) {
      const { label } = readDirective(node as Comment);
      shown = shown.startsWith("//") ? `//${label}` : `/*${label}*/`;
    }
    const message = `'${shown}' has no effect because you have 'noInlineConfig' setting in ${source}.`;
    problems.add(sourceCode.getLoc(node), { severity: 1, message });
  }
}

/** Lints text that needs no processor. Silenced messages are among the rest, with `suppressions`. */
export function lintFile(text: string, config: ResolvedConfig, options: LintOptions): Omit<LintResult, "suppressed"> {
  const file = parse(text, config, options);
  if ("errors" in file) return { messages: file.errors.map((error) => fatalMessage("Parsing", error, config)) };
  const { sourceCode } = file;

  const problems = new DirectiveProblems(config);
  const readsComments = allowsInlineConfig(config, options);
  if (!readsComments && heedsComments(config, options)) warnOfIgnoredComments(file, config, problems);
  const inline = readsComments ? file.applyInlineConfig() : undefined;
  for (const problem of inline?.problems ?? []) {
    problems.add(problem.loc, { ...problem, fatal: !config.eslintrc || problem.message.startsWith("Failed") });
  }
  const configured = [...applyInlineRules(inline?.configs ?? [], config, problems)];
  const switches = readsComments ? readSwitches(sourceCode, config, problems) : [];
  sourceCode.finalize?.();

  const { ruleFilter, disableFixes } = options;
  const skipped = ruleFilter ? configured.filter(([ruleId, { severity }]) => !ruleFilter({ ruleId, severity })) : [];
  const skippedRules = new Set(skipped.map(([ruleId]) => ruleId));
  const rules = configured.filter(([ruleId]) => !skippedRules.has(ruleId));
  const severity = switches.length > 0 && config.linterOptions.reportUnusedDisableDirectives;
  let spans = config.language ? undefined : options.focus;
  if (spans && severity) spans = widenToSwitches(sourceCode.text, spans, switches);
  const focus = spans && new Focus(sourceCode.text, spans);

  const found = runRules(file, rules, config, { ...options, focus });
  const revised = config.reviseMessages?.(found, sourceCode, options.filename) ?? found;
  const messages = [...problems.messages, ...revised].sort(byPosition);
  applySwitches(messages, switches);
  const unused = severity
    ? unusedDirectives(switches, { sourceCode, config, severity, disableFixes, skippedRules })
    : [];
  return {
    messages: unused.length > 0 ? [...messages, ...unused].sort(byPosition) : messages,
    sourceCode: sourceCode instanceof SourceCode ? sourceCode : undefined,
  };
}
