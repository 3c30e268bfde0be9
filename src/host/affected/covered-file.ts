import type { ResolvedConfig } from "../../lint/engine";
import type { AffectedFile, Cause, ChangedInput } from "../../protocol/messages";
import { SCRIPT } from "../../shared/import-scan";
import { appendTo } from "../../shared/text";
import { needsTypeInformation } from "../config";
import { SEES_MARKS } from "../jobs";
import { EVERY_RULE, READS_ANYTHING, readingAnyOf, type FileRules, type RuleTest } from "./file-rules";

export type InputCause = Omit<ChangedInput, "ruleIds">;

export const changedInput = (kind: ChangedInput["kind"], path: string): InputCause => ({
  kind,
  path,
  reason: `${path} changed${kind === "build-output" ? ", and is imported as build output that git does not have" : ""}`,
});

const MAY_USE_TYPES = readingAnyOf("types", "imports", "anything");

/** Captures the rules that a comment disables. */
const DISABLE_COMMENT = /eslint-disable(?:-next-line|-line)?([^]*?)(?:\s--|\*\/|-->|(?<![,\s])\s*\n(?!\s*,)|$)/g;

/** A file that a config covers, and what has been found to affect it. */
export class CoveredFile {
  readonly isTyped: boolean;
  readonly #tests = new Set<RuleTest>();
  readonly #inputs = new Map<ChangedInput["kind"], { input: InputCause; tests: Set<RuleTest> }>();
  readonly #causes = new Map<string, string[]>();

  constructor(
    readonly path: string,
    readonly config: ResolvedConfig,
    readonly rules: FileRules,
    private readonly text: string,
  ) {
    this.isTyped = needsTypeInformation(config);
  }

  hasRule(test: RuleTest): boolean {
    if (test === EVERY_RULE) return true;
    for (const [ruleId, rule] of this.rules) if (test(rule, ruleId)) return true;
    return false;
  }

  /** Whether all the rules that pass the test are to run already. */
  runsAll(test: RuleTest): boolean {
    return this.#tests.has(EVERY_RULE) || !this.hasRule((rule, id) => test(rule, id) && !this.#isReached(id));
  }

  #isReached(ruleId: string, tests: Iterable<RuleTest> = this.#tests): boolean {
    return [...tests].some((test) => test(this.rules.get(ruleId)!, ruleId));
  }

  /** Notes that the rules which pass the test can find something else in this file. */
  affect(test: RuleTest, causes: readonly Cause[] = [], input?: InputCause): void {
    if (causes.length === 0 || !this.hasRule(test)) return;
    this.#tests.add(test);
    if (input && !this.#inputs.has(input.kind)) this.#inputs.set(input.kind, { input, tests: new Set() });
    if (input) this.#inputs.get(input.kind)!.tests.add(test);
    for (const { path, through } of causes) {
      if (!this.#causes.has(path)) this.#causes.set(path, []);
      for (const clue of through) appendTo(this.#causes, path, clue);
    }
  }

  /** The rules that may read anything, if nothing else makes this file be linted at a change. */
  get costlyRules(): string[] {
    return [...this.#tests].every((test) => test === READS_ANYTHING) ? this.#rulesPassing([READS_ANYTHING]) : [];
  }

  toAnswer(): AffectedFile | undefined {
    if (this.#tests.size === 0) return undefined;
    const ruleIds = this.#rulesToRun(this.#tests);
    const inputs = [...this.#inputs.values()].map(({ input, tests }) => ({
      ...input,
      ruleIds: this.#rulesToRun(tests),
    }));
    const causes = [...this.#causes].map(([path, through]) => ({ path, through }));
    const withoutTypes = this.isTyped && SCRIPT.test(this.path) && ruleIds?.every((id) => this.#needsNoProgram(id));
    return {
      path: this.path,
      ruleIds,
      causes,
      ...(inputs.length > 0 && { inputs }),
      ...(withoutTypes && { withoutTypes }),
    };
  }

  /** The program also gives the globals, so a rule that runs only to go with another keeps it. */
  #needsNoProgram(ruleId: string): boolean {
    return this.#isReached(ruleId) && !MAY_USE_TYPES(this.rules.get(ruleId)!, ruleId) && !SEES_MARKS.test(ruleId);
  }

  #rulesPassing(tests: Iterable<RuleTest>): string[] {
    return [...this.rules.keys()].filter((ruleId) => this.#isReached(ruleId, tests));
  }

  /** Nothing means every rule. */
  #rulesToRun(tests: ReadonlySet<RuleTest>): string[] | undefined {
    if (tests.has(EVERY_RULE)) return undefined;
    const reached = this.#rulesPassing(tests);
    const mayMark = reached.some((ruleId) => this.rules.get(ruleId)!.reads === "anything");
    const seeingMarks = mayMark ? [...this.rules.keys()].filter((ruleId) => SEES_MARKS.test(ruleId)) : [];
    return this.#withSharersOfComments(new Set([...reached, ...seeingMarks]));
  }

  /** Whether a disable comment is unused depends on every rule that it covers. A processor may judge that itself. */
  #withSharersOfComments(ruleIds: Set<string>): string[] | undefined {
    const { processor, linterOptions } = this.config;
    if (!processor && !linterOptions.reportUnusedDisableDirectives) return [...ruleIds];
    for (const [, list] of this.text.matchAll(DISABLE_COMMENT)) {
      const named = (list.match(/[^\s,"']+/g) ?? []).filter((name) => this.rules.has(name));
      // Where no rule that is on is named, we may have misread the comment.
      if (processor || named.length === 0 || /^[^\S\n]*\n/.test(list)) return undefined;
      if (named.some((name) => ruleIds.has(name))) for (const name of named) ruleIds.add(name);
    }
    return [...ruleIds];
  }
}
