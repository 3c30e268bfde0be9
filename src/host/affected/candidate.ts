import type { FoundRule, ResolvedConfig } from "../../lint/engine";
import type { AffectedFile, Cause } from "../../protocol/messages";
import { appendTo } from "../../shared/text";
import { needsTypeInformation } from "../config";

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

export const READS_ANYTHING = readingAnyOf("anything");
export const READS_OTHER_FILES = readingAnyOf("anything", "types", "imported", "importers");

/** These see which variables other rules have marked as used. */
const SEES_MARKS = /(^|\/)(no-unused-vars|no-useless-assignment)$/;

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
    rulesByConfig.set(config, new Map([...config.rules].map(([ruleId, rule]) => [ruleId, whatIsRead(ruleId, rule)])));
  }
  return rulesByConfig.get(config)!;
}

/** A comment that starts with `eslint` can turn on a rule that the config leaves off. */
function rulesNamedInComments(text: string, config: ResolvedConfig): [string, Reads][] {
  const comments = text.match(/(?:\/\*|<!--)\s*eslint\s[^]*?(?:\*\/|-->)/g) ?? [];
  const ruleIds = comments.flatMap((comment) => comment.match(/[@\w][\w.@/-]*(?=["']?\s*:)/g) ?? []);
  return ruleIds.flatMap((ruleId): [string, Reads][] => {
    const rule = config.findRule(ruleId);
    return rule ? [[ruleId, whatIsRead(ruleId, rule)]] : [];
  });
}

/** A file that a config covers, and what has been found to affect it. */
export class CoveredFile {
  readonly isTyped: boolean;
  readonly hasImports: boolean;
  readonly #rules: ReadonlyMap<string, Reads>;
  /** Whether a directive is unused depends on every rule that it covers. */
  readonly #hasDirectives: boolean;
  readonly #tests = new Set<RuleTest>();
  /** The tests of the rules that have no old side, each with the reason. */
  readonly #withoutOldSide = new Map<RuleTest, string>();
  readonly #causes = new Map<string, string[]>();

  constructor(
    readonly path: string,
    readonly config: ResolvedConfig,
    text: string,
  ) {
    const inComments = rulesNamedInComments(text, config);
    this.isTyped = needsTypeInformation(config);
    this.hasImports = /^import\s|\brequire\(/m.test(text);
    this.#rules =
      inComments.length > 0 ? new Map([...configuredRules(config), ...inComments]) : configuredRules(config);
    this.#hasDirectives = text.includes("eslint-disable");
  }

  /** Whether all its findings are reported already, so that nothing more needs to be known. */
  get isWhollyNew(): boolean {
    return this.#withoutOldSide.has(EVERY_RULE);
  }

  hasRule(test: RuleTest): boolean {
    if (test === EVERY_RULE || (this.config.processor && test("anything", ""))) return true;
    for (const [ruleId, reads] of this.#rules) if (test(reads, ruleId)) return true;
    return false;
  }

  /** Notes that the rules which pass the test can find something else in this file. */
  affect(test: RuleTest, causes: readonly Cause[], noOldSide?: string): void {
    if (causes.length === 0 || !this.hasRule(test)) return;
    this.#tests.add(test);
    if (noOldSide && !this.#withoutOldSide.has(test)) this.#withoutOldSide.set(test, noOldSide);
    for (const { path, through } of causes) {
      if (!this.#causes.has(path)) this.#causes.set(path, []);
      for (const clue of through) appendTo(this.#causes, path, clue);
    }
  }

  toAnswer(): AffectedFile | undefined {
    if (this.#tests.size === 0) return undefined;
    const reason = this.#withoutOldSide.get(EVERY_RULE) ?? [...this.#withoutOldSide.values()][0];
    return {
      path: this.path,
      ruleIds: this.#hasDirectives ? undefined : this.#rulesPassing([...this.#tests]),
      causes: [...this.#causes].map(([path, through]) => ({ path, through })),
      ...(reason && { noOldSide: { reason, ruleIds: this.#rulesPassing([...this.#withoutOldSide.keys()]) } }),
    };
  }

  /** Nothing means every rule. A processor's code blocks have configs of their own, which can hold any rule. */
  #rulesPassing(tests: RuleTest[]): string[] | undefined {
    if (tests.includes(EVERY_RULE) || this.config.processor) return undefined;
    const passing = [...this.#rules].filter(([ruleId, reads]) => tests.some((test) => test(reads, ruleId)));
    const mayMark = passing.some(([, reads]) => reads === "anything");
    const seeingMarks = mayMark ? [...this.#rules.keys()].filter((ruleId) => SEES_MARKS.test(ruleId)) : [];
    return [...passing.map(([ruleId]) => ruleId), ...seeingMarks];
  }
}
