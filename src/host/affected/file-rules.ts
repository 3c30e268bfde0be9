// The rules that run on a file: those of its config, of its comments, and of the code blocks that a processor finds.
import path from "node:path";
import type { FoundRule, ResolvedConfig, RuleReads } from "../../lint/engine";
import { usesUnknownResolver } from "./tooling";

export type FileRule = Pick<FoundRule, "reads" | "settingsFiles"> & { options?: unknown[] };
export type FileRules = ReadonlyMap<string, FileRule>;

export type RuleTest = (rule: FileRule, ruleId: string) => boolean;

export const EVERY_RULE: RuleTest = () => true;

export const readingAnyOf =
  (...wanted: RuleReads[]): RuleTest =>
  ({ reads }) =>
    wanted.includes(reads);

export const READS_ANYTHING = readingAnyOf("anything");
export const READS_OTHER_FILES: RuleTest = ({ reads }) => reads !== "own-file";
/** The rules that ask a resolver where an import leads. */
export const RESOLVES_IMPORTS = readingAnyOf("import-targets", "exports", "import-cycles", "importers");

const CONFIG_COMMENT = /(?:\/\*|<!--)\s*eslint\s[^]*?(?:\*\/|-->)/g;

/** A comment that starts with `eslint` can turn on a rule that the config leaves off, or give it other options. */
function rulesNamedInComments(text: string, config: ResolvedConfig): [string, FileRule][] {
  const ruleIds = (text.match(CONFIG_COMMENT) ?? []).flatMap(
    (each) => each.match(/[@\w][\w.@/-]*(?=["']?\s*:)/g) ?? [],
  );
  return ruleIds.flatMap((ruleId): [string, FileRule][] => {
    const rule = config.rules.get(ruleId) ?? config.findRule(ruleId);
    return rule ? [[ruleId, rule]] : [];
  });
}

function configsOfBlocks(text: string, filename: string, { processor, configForBlock }: ResolvedConfig) {
  try {
    const blocks = processor?.preprocess?.(text, filename) ?? [];
    // A processor may hold on to the file until this call.
    processor?.postprocess?.(
      blocks.map(() => []),
      filename,
    );
    const names = blocks.flatMap((block, index) => (typeof block === "string" ? [] : `${index}_${block.filename}`));
    return names.flatMap((name) => configForBlock?.(path.join(filename, name)) ?? []);
  } catch {
    // Linting the file fails in the same way on both sides.
    return [];
  }
}

/** Gives a function for a file's rules. Files with nothing special share one map. */
export function createRuleLister(skipsWarnings: boolean) {
  const byConfig = new Map<ResolvedConfig, FileRules>();
  const asResolvedBy = (config: ResolvedConfig, rules: [string, FileRule][]): [string, FileRule][] =>
    usesUnknownResolver(config)
      ? rules.map(([ruleId, rule]) => [ruleId, RESOLVES_IMPORTS(rule, ruleId) ? { reads: "anything" } : rule])
      : rules;

  function configured(config: ResolvedConfig): FileRules {
    if (!byConfig.has(config)) {
      const run = [...config.rules].filter(([, { severity }]) => severity === 2 || !skipsWarnings);
      byConfig.set(config, new Map(asResolvedBy(config, run)));
    }
    return byConfig.get(config)!;
  }

  return (text: string, filename: string, config: ResolvedConfig): FileRules => {
    const ofBlocks = [...new Set(configsOfBlocks(text, filename, config))];
    const further = [
      ...ofBlocks.flatMap((each) => [...configured(each)]),
      ...[config, ...ofBlocks].flatMap((each) => asResolvedBy(each, rulesNamedInComments(text, each))),
    ];
    return further.length > 0 ? new Map([...configured(config), ...further]) : configured(config);
  };
}
