import type { LintMessage } from "../../../protocol/report";
import { analyzeCodePaths } from "../code-path/analyze";
import { isStackOverflow, RuleCrash, TooDeep } from "../errors";
import type { ParsedFile } from "../parsed-file";
import { treeOf, type SourceCode } from "../source-code/source-code";
import type { Tree } from "../source-code/tree";
import type { Node } from "../types/ast";
import type { ConfiguredRule, Dialect, ResolvedConfig } from "../types/config";
import type { LintOptions } from "../types/lint";
import type { RuleContext } from "../types/rule";
import { createSharedContext } from "./context";
import { Dispatcher } from "./dispatcher";
import { createFixer } from "./fixes";
import { nests, type Focus } from "./focus";
import { ListenerTable, RANGE_OF } from "./listeners";
import { isElsewhere, toMessage, type ReportingFile } from "./report";

type Callback = (...args: unknown[]) => unknown;

/** Deeper than this, a stack overflow is put down to the file and not to the rule. */
const ORDINARY_DEPTH = 200;

function timed(call: Callback, ruleId: string, timing: Record<string, number> | undefined): Callback {
  if (!timing) return call;
  return (...args) => {
    const start = performance.now();
    const result = call(...args);
    timing[ruleId] = (timing[ruleId] ?? 0) + performance.now() - start;
    return result;
  };
}

/** Runs rules over a file in one traversal, and returns what they report, in the order that they did. */
export function runRules(
  file: ParsedFile,
  rules: Iterable<[string, ConfiguredRule]>,
  { settings, dialect, eslintrc }: ResolvedConfig,
  options: Omit<LintOptions, "focus"> & { focus?: Focus },
): LintMessage[] {
  const { language, languageOptions } = file;
  const { filename, physicalFilename = filename, cwd, timing } = options;
  const sourceCode = file.sourceCode as SourceCode;
  const tree = language ? undefined : treeOf(sourceCode);
  const steps = language && file.sourceCode.traverse();
  const focus = options.focus && tree && (file.isFromEspree || nests(tree)) ? options.focus : undefined;

  const table = new ListenerTable(dialect);
  const dispatcher = new Dispatcher(table, sourceCode.ast, {
    visitorKeys: (sourceCode.visitorKeys ?? language?.visitorKeys) as Record<string, string[]>,
    nodeTypeKey: language?.nodeTypeKey,
    matchClass: language && (language.matchesSelectorClass?.bind(language) ?? (() => false)),
  });
  const shared = createSharedContext(
    {
      sourceCode,
      languageOptions,
      settings,
      cwd,
      filename,
      physicalFilename,
      parserPath: eslintrc && (eslintrc.parserPath ?? "espree"),
    },
    () => dispatcher.node,
  );
  const reporting: ReportingFile = {
    sourceCode,
    language,
    fixer: createFixer((node) => file.sourceCode.getRange(node)),
    disableFixes: options.disableFixes === true,
    callFix: options.callFix,
    namesNodeType: dialect.major < 10,
  };

  const messages: LintMessage[] = [];
  let hasStarted = false;
  try {
    for (const [ruleId, configured] of rules) {
      dispatcher.ruleId = ruleId;
      if (timing) timing[ruleId] ??= 0;
      const { module, severity, options: ruleOptions, reach } = configured;
      const rule = { ruleId, severity, meta: module.meta };
      const range = RANGE_OF[reach?.(ruleOptions) ?? module.meta?.reach ?? "file"] ?? RANGE_OF.file;
      const confinement = range < RANGE_OF.file && focus;
      const report = (...args: unknown[]) => {
        if (!confinement || !isElsewhere(args, confinement)) messages.push(toMessage(args, rule, reporting));
      };
      // As in ESLint, the rest is inherited: plugins override it through proxies and `Object.create`.
      const own = { id: ruleId, options: ruleOptions, report };
      const context: RuleContext = Object.freeze(Object.assign(Object.create(shared), own));
      const listeners = timed(() => module.create(context), ruleId, timing)() as Record<string, Callback> | undefined;
      if (!listeners) throw new Error(`The create() function for rule '${ruleId}' did not return an object.`);
      for (const key of Object.keys(listeners)) {
        const call = listeners[key];
        if (typeof call === "function") table.add(ruleId, key, timed(call, ruleId, timing), range);
      }
    }
    hasStarted = true;
    if (steps) dispatcher.followSteps(steps, language.nodeTypeKey);
    else dispatcher.walkTree(tree!, codePathsFor(tree!, table, focus, dialect), focus);
  } catch (error) {
    if (isStackOverflow(error) && tree && tree.depth > ORDINARY_DEPTH) throw new TooDeep();
    const line = hasStarted ? file.sourceCode.getLoc(dispatcher.node)?.start.line : undefined;
    throw new RuleCrash(error, { ruleId: dispatcher.ruleId, filename, line });
  }
  return messages;
}

function codePathsFor(tree: Tree, { codePathRange }: ListenerTable, focus: Focus | undefined, dialect: Dialect) {
  if (codePathRange < 0) return undefined;
  const isConfined = focus && codePathRange < RANGE_OF.file;
  return analyzeCodePaths(tree, {
    dialect,
    maySkip: isConfined ? (node: Node) => !focus.touchesFunction(node) : undefined,
  });
}
