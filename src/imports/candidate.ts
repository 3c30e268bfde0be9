import { needsTypeInformation } from "../config";
import type { FoundRule, ResolvedConfig } from "../engine";
import { appendTo } from "../text";
import type { AffectedFile, Cause } from "./question";

/**
 * What a rule reads besides its own file.
 * - `imported`: what the modules that the file imports, directly or not, import and export.
 * - `importers`: that, and which modules import the file.
 * - `prettier-config`: only Prettier's settings.
 */
export type Reads = FoundRule["reads"] | "imported" | "importers" | "prettier-config";

export type RuleTest = (reads: Reads, ruleId: string) => boolean;

export const EVERY_RULE: RuleTest = () => true;

export const readingAnyOf =
  (...wanted: Reads[]): RuleTest =>
  (reads) =>
    wanted.includes(reads);

/** Stands for the rules of a processor's code blocks, which have configs of their own. */
const RULES_OF_BLOCKS = "*";

function whatIsRead(ruleId: string, { reads, module }: FoundRule): Reads {
  if (reads !== "anything") return reads;
  if (ruleId.endsWith("/no-unused-modules")) return "importers";
  const docs = String(module.meta?.docs?.url);
  if (/\/eslint-plugin-import(-x)?\/blob\//.test(docs)) return "imported";
  return docs.includes("/prettier/eslint-plugin-prettier") ? "prettier-config" : reads;
}

const rulesByConfig = new WeakMap<ResolvedConfig, Map<string, Reads>>();

function configuredRules(config: ResolvedConfig): Map<string, Reads> {
  if (!rulesByConfig.has(config)) {
    const rules = new Map([...config.rules].map(([ruleId, rule]) => [ruleId, whatIsRead(ruleId, rule)]));
    if (config.processor) rules.set(RULES_OF_BLOCKS, "anything");
    rulesByConfig.set(config, rules);
  }
  return rulesByConfig.get(config)!;
}

/** A comment that starts with `eslint` can turn on a plugin's rule that the config leaves off. */
function rulesNamedInComments(text: string, config: ResolvedConfig): [string, Reads][] {
  const comments = text.match(/(?:\/\*|<!--)\s*eslint\s[^]*?(?:\*\/|-->)/g) ?? [];
  const ruleIds = comments.flatMap((comment) => comment.match(/[@\w][\w./-]*\/[\w-]+/g) ?? []);
  return ruleIds.flatMap((ruleId): [string, Reads][] => {
    const rule = config.findRule(ruleId);
    return rule ? [[ruleId, whatIsRead(ruleId, rule)]] : [];
  });
}

/** A file that a config covers, and what has been found to affect it. */
export class Candidate {
  readonly isTyped: boolean;
  readonly #rules: ReadonlyMap<string, Reads>;
  /** Whether a directive is unused depends on every rule that it covers. */
  readonly #needsEveryRule: boolean;
  readonly #tests = new Set<RuleTest>();
  readonly #causes = new Map<string, string[]>();
  #noOldSide: string | undefined;

  constructor(
    readonly path: string,
    readonly config: ResolvedConfig,
    text: string,
  ) {
    const inComments = rulesNamedInComments(text, config);
    this.isTyped = needsTypeInformation(config);
    this.#rules =
      inComments.length > 0 ? new Map([...configuredRules(config), ...inComments]) : configuredRules(config);
    this.#needsEveryRule = config.processor !== undefined || text.includes("eslint-disable");
  }

  hasRule(test: RuleTest): boolean {
    if (test === EVERY_RULE) return true;
    for (const [ruleId, reads] of this.#rules) if (test(reads, ruleId)) return true;
    return false;
  }

  /** Notes that the rules which pass the test can find something else in this file. */
  affect(test: RuleTest, causes: readonly Cause[], noOldSide?: string): void {
    if (causes.length === 0 || !this.hasRule(test)) return;
    this.#tests.add(test);
    this.#noOldSide ??= noOldSide;
    for (const { path, through } of causes) {
      if (!this.#causes.has(path)) this.#causes.set(path, []);
      for (const clue of through) appendTo(this.#causes, path, clue);
    }
  }

  toAnswer(): AffectedFile | undefined {
    const tests = [...this.#tests];
    if (tests.length === 0) return undefined;
    const rules = [...this.#rules].filter(([ruleId, reads]) => tests.some((test) => test(reads, ruleId)));
    const isEveryRule = this.#needsEveryRule || this.#tests.has(EVERY_RULE);
    return {
      path: this.path,
      ruleIds: isEveryRule ? undefined : rules.map(([ruleId]) => ruleId),
      causes: [...this.#causes].map(([path, through]) => ({ path, through })),
      noOldSide: this.#noOldSide,
    };
  }
}
