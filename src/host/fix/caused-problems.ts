// Where fixes may edit only the changed lines, one of them can make work that no fix may do: new braces that belong on
// an old line, or old lines that now need another indentation.
import { SCOPES, type Finding } from "../../protocol/report";
import { applyEdits, groupBy, PlaceMap, type LineRange, type TextEdit } from "../../shared/text";
import { editsOf } from "./candidates";
import type { Cluster } from "./clusters";
import { OffsetMap } from "./offset-map";
import { ruleNameOf, type FixedText } from "./passes";
import { trialsFor } from "./reader";
import type { FixInput } from "./types";

export interface Culprit {
  cluster: Cluster;
  /** The rule of a problem that it causes. */
  ruleId: string;
}

/** A finding in a fixed text, with the lines of the original text that it stands on. */
type Problem = LineRange & { finding: Finding };

const overlap = (one: Problem, other: Problem) =>
  one.finding.ruleId === other.finding.ruleId && one.start <= other.end && other.start <= one.end;

export class CausedProblems {
  readonly #places: PlaceMap;
  /** By rule, the findings of the original text. */
  readonly #original = new Map<string | null, Problem[]>();

  constructor(private readonly input: FixInput) {
    this.#places = new PlaceMap(input.source.text);
  }

  /** The clusters that cause an error which would not be told, or a finding whose fix needs old lines. */
  findCulprits({ final, edits, heldBack }: FixedText, clusters: Cluster[]): Culprit[] {
    const { scope, changed, source, lintWith } = this.input;
    if (SCOPES[scope].fixes !== "changed-lines" || !changed || clusters.length === 0) return [];
    const untold = (final.others ?? []).filter(({ severity }) => severity === 2);
    const halfDone = final.findings.filter((one) => /^(outside-change|partial)$/.test(heldBack.get(one)?.code ?? ""));
    const caused = this.#findNew([...untold, ...halfDone], final.text, edits);
    if (caused.length === 0) return [];

    const ruleIds = [...new Set(caused.map(({ finding }) => finding.ruleId))];
    let trialsLeft = trialsFor(source.text);
    const causedBy = (some: Cluster[]): Problem[] => {
      const text = applyEdits(source.text, editsOf(some));
      const found = this.#findNew(lintWith(text, ruleIds), text, editsOf(some));
      return found.filter((problem) => caused.some((known) => overlap(known, problem)));
    };
    const search = (some: Cluster[], problems: Problem[]): Culprit[] => {
      if (problems.length === 0) return [];
      const canSplit = some.length > 1 && (trialsLeft -= 2) > 0;
      const halves = canSplit ? [some.slice(0, some.length >> 1), some.slice(some.length >> 1)] : [];
      const found = halves.flatMap((half) => search(half, causedBy(half)));
      return found.length > 0 ? found : some.map((cluster) => ({ cluster, ruleId: ruleNameOf(problems[0].finding) }));
    };
    return search(clusters, caused);
  }

  /** A finding is new if the original text had none of its rule on its lines. */
  #findNew(findings: Finding[], text: string, edits: TextEdit[]): Problem[] {
    const { source, lintWith } = this.input;
    const unknown = [...new Set(findings.map(({ ruleId }) => ruleId))].filter((id) => !this.#original.has(id));
    if (unknown.length > 0) {
      const byRule = groupBy(this.#place(lintWith(source.text, unknown), source.text, []), (one) => one.finding.ruleId);
      for (const ruleId of unknown) this.#original.set(ruleId, byRule.get(ruleId) ?? []);
    }
    return this.#place(findings, text, edits).filter(
      (problem) => !this.#original.get(problem.finding.ruleId)!.some((old) => overlap(old, problem)),
    );
  }

  #place(findings: Finding[], text: string, edits: TextEdit[]): Problem[] {
    const [places, offsets] = [new PlaceMap(text), new OffsetMap(edits)];
    return findings.map((finding) => {
      const [start, end] = offsets.backward(places.spanOf(finding)).map((at) => this.#places.gitLines.lineAt(at));
      return { finding, start, end };
    });
  }
}
