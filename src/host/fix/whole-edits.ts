// A rule may report one edit as several findings: `prettier/prettier` moves an operator by deleting it on one line and
// inserting it on another. Part of such an edit makes a different program.
import type { SourceCode } from "../../lint/engine";
import { applyEdits, groupBy } from "../../shared/text";
import { editsOf } from "./candidates";
import { Finisher } from "./finisher";
import { read, trialsFor, type Reading } from "./reader";
import { haveSameTree } from "./same-tree";
import { joinDependent } from "./stand-alone";
import type { CandidateFix, Draft, FixInput } from "./types";

/** Tells which parts of a rule's fixes for one draft can be applied without the rest. */
export class WholeEdits {
  readonly #finishers = new Map<string, Finisher>();
  readonly #verdicts = new Map<string, boolean>();

  constructor(
    private readonly input: FixInput,
    private readonly draft: Draft,
    private readonly before: Reading,
  ) {}

  /** `after` is the draft with all of `fixes`. */
  areWhole(fixes: readonly CandidateFix[], after: Reading): boolean {
    const partial = [...this.#byRule(fixes)].filter(([ruleId, own]) => own.length !== this.#countFixes(ruleId));
    if (partial.length === 0 || this.#keepsTree(after)) return true;
    return partial.every(
      ([ruleId, own]) =>
        own.length === this.#finisherOf(ruleId).countFixes(this.draft.text) ||
        this.#isSound(ruleId, own, own.length === fixes.length ? after : undefined),
    );
  }

  /** The runs of fixes, each of one rule, that may only be applied together. */
  findInseparable(fixes: readonly CandidateFix[]): CandidateFix[][] {
    const trials = trialsFor(this.draft.text);
    return [...this.#byRule(fixes)]
      .flatMap(([ruleId, own]) => joinDependent(own, (some) => this.#isSound(ruleId, some), trials))
      .filter((run) => run.length > 1);
  }

  /** ESLint's own rules are left out, because each of their fixes is written to stand alone. */
  #byRule(fixes: readonly CandidateFix[]): Map<string, CandidateFix[]> {
    const { config } = this.input;
    const isForeign = (id: string | null) => id !== null && !(config.rules.get(id) ?? config.findRule(id))?.isCore;
    const foreign = fixes.filter(({ finding }) => isForeign(finding.ruleId));
    return groupBy(foreign, ({ finding }) => finding.ruleId!);
  }

  /** In the whole draft, if that is known. */
  #countFixes(ruleId: string): number | undefined {
    const { findings, others, silenced = [] } = this.draft;
    return others && [...findings, ...others, ...silenced].filter((one) => one.ruleId === ruleId && one.fix).length;
  }

  #finisherOf(ruleId: string): Finisher {
    if (!this.#finishers.has(ruleId)) this.#finishers.set(ruleId, new Finisher(this.input, [ruleId]));
    return this.#finishers.get(ruleId)!;
  }

  #keepsTree({ sourceCode }: Reading): boolean {
    return Boolean(sourceCode && this.before.sourceCode && haveSameTree(this.before.sourceCode, sourceCode));
  }

  #isSound(ruleId: string, fixes: CandidateFix[], known?: Reading): boolean {
    const key = `${ruleId} ${fixes.map(({ claim }) => claim).join(" ")}`;
    if (!this.#verdicts.has(key)) {
      const partial = known ?? read(this.input, applyEdits(this.draft.text, editsOf(fixes)));
      this.#verdicts.set(key, partial.parses && (this.#keepsTree(partial) || this.#canBeFinished(ruleId, partial)));
    }
    return this.#verdicts.get(key)!;
  }

  /** Whether finishing the job afterwards gives the same text as doing it all at once. */
  #canBeFinished(ruleId: string, partial: Reading): boolean {
    const { input, draft, before } = this;
    const finisher = this.#finisherOf(ruleId);
    if (!finisher.endAlike(draft.text, partial.text)) return false;

    // Half of a renaming can be finished too, but until then it leaves names that nothing declares.
    const known = undeclaredNamesOf(before.sourceCode);
    const added = [...undeclaredNamesOf(partial.sourceCode)].filter((name) => !known.has(name));
    if (added.length === 0) return true;
    const inTheEnd = undeclaredNamesOf(read(input, finisher.finish(draft.text)).sourceCode);
    return added.every((name) => inTheEnd.has(name));
  }
}

function undeclaredNamesOf(sourceCode: SourceCode | undefined): Set<string> {
  return new Set(sourceCode?.scopeManager?.globalScope?.through.map(({ identifier }) => identifier.name));
}
