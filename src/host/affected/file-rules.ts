// The rules that run on a file: those of its config, of its comments, and of the code blocks that a processor finds.
import path from "node:path";
import type { FoundRule, ResolvedConfig, RuleReads } from "../../lint/engine";
import { remembering } from "../../shared/import-scan";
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
    const configured = config.rules.get(ruleId);
    const rule = configured ?? config.findRule(ruleId);
    const options = configured?.options ?? config.dormantOptions?.get(ruleId) ?? [];
    return rule ? [[ruleId, asUsed(rule, options, config)]] : [];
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

/** What a rule reads with these options, and in this config. */
function asUsed(rule: FoundRule, options: unknown[], config: ResolvedConfig): FileRule {
  if (rule.provesOwnFile?.(options)) return { reads: "own-file" };
  return RESOLVES_IMPORTS(rule, "") && usesUnknownResolver(config) ? { reads: "anything" } : rule;
}

export class RuleLister {
  constructor(private readonly skipsWarnings: boolean) {}

  /** The first call for a config reads the source of its unknown rules. */
  readonly configured = remembering((config: ResolvedConfig): FileRules => {
    const run = [...config.rules].filter(([, { severity }]) => severity === 2 || !this.skipsWarnings);
    return new Map(run.map(([ruleId, rule]) => [ruleId, asUsed(rule, rule.options, config)]));
  });

  /** Files with nothing special share one map. */
  rulesOf(text: string, filename: string, config: ResolvedConfig): FileRules {
    const ofBlocks = [...new Set(configsOfBlocks(text, filename, config))];
    const further = [
      ...ofBlocks.flatMap((each) => [...this.configured(each)]),
      ...[config, ...ofBlocks].flatMap((each) => rulesNamedInComments(text, each)),
    ];
    return further.length > 0 ? new Map([...this.configured(config), ...further]) : this.configured(config);
  }
}
