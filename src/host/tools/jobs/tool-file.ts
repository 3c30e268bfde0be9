import type { Finding, RuleInfo } from "../../../protocol/report";
import { PlaceMap, type Place, type SourceText, type Span } from "../../../shared/text";
import type { Verdict } from "../adapter";
import type { ToolSource, Version } from "../source";

export const byPlace = (one: Place, other: Place) => one.line - other.line || one.column - other.column;

export const identityOf = ({ ruleId, line, column, message }: Finding) => `${ruleId} ${line}:${column} ${message}`;

/** A job's text, with what each tool that covers it makes of it. */
export class ToolFile {
  readonly tools: ToolSource[];
  /** Those that have fixes, and are quick enough to lint each version that fixes make. */
  readonly linters: ToolSource[];
  readonly programCheckers: ToolSource[];
  /** A tool that only formats goes before one that lints too. */
  readonly formatter: ToolSource | undefined;
  readonly #otherPlaces = new WeakMap<Finding, Place[]>();
  readonly #fixedWhole = new Set<string | null>();
  /** The rules of which the tool's fixed file repaired no finding. Another run is not worth its time for them. */
  readonly rulesWithoutFix = new Set<string | null>();

  constructor(
    readonly path: string,
    readonly source: SourceText,
    readonly verdicts: ReadonlyMap<ToolSource, Verdict>,
  ) {
    this.tools = [...verdicts.keys()];
    this.linters = this.tools.filter(({ adapter }) => adapter.fix);
    this.programCheckers = this.tools.filter(({ adapter }) => adapter.checksPrograms);
    const formatters = this.tools.filter(({ adapter }) => adapter.format);
    this.formatter = formatters.find((tool) => !tool.isLinter) ?? formatters[0];
  }

  versionOf(text: string): Version {
    return { path: this.path, text, hasBom: this.source.hasBom };
  }

  /** Every finding of some of the tools, in the job's text or in what fixes make of it. */
  async lint(text: string, tools = this.linters): Promise<Finding[]> {
    const original = this.source.text;
    const found = tools.map(async (tool) => {
      const verdict = this.verdicts.get(tool)!;
      const now =
        text === original ? verdict : await tool.checkEdited(this.versionOf(text), { text: original, verdict });
      return this.#toFindings(tool, text, now);
    });
    return (await Promise.all(found)).flat().sort(byPlace);
  }

  /** Whether only its tool's fixed file can tell if it has a fix. */
  mayBeFixedWhole({ ruleId }: Finding): boolean {
    return this.#fixedWhole.has(ruleId) && !this.rulesWithoutFix.has(ruleId);
  }

  /** The finding at the first of its places that the change touched, if any. */
  onChangedLines(finding: Finding, places: PlaceMap, changed: readonly Span[]): Finding | undefined {
    if (finding.fatal || places.touches(finding, changed)) return finding;
    const other = this.#otherPlaces.get(finding)?.find((place) => places.touches(place, changed));
    return other && { ...finding, ...other };
  }

  describeRules(findings: readonly Finding[]): Record<string, RuleInfo> {
    const described = this.tools.flatMap(({ adapter, rules }) =>
      findings.flatMap(({ tool, ruleId }) =>
        tool === adapter.name && ruleId !== null && rules.has(ruleId) ? [[ruleId, rules.get(ruleId)!] as const] : [],
      ),
    );
    return Object.fromEntries(described);
  }

  #toFindings({ adapter }: ToolSource, text: string, verdict: Verdict | undefined): Finding[] {
    let places: PlaceMap | undefined;
    return (verdict?.problems ?? []).map(({ ruleId, severity, message, line, column, endLine, endColumn, ...more }) => {
      const { fatal, fix, alsoAt } = more;
      const end = endLine !== undefined && { endLine, endColumn };
      const finding: Finding = {
        ruleId,
        severity,
        message,
        line,
        column,
        ...end,
        ...(fatal && { fatal }),
        tool: adapter.name,
      };
      if (alsoAt?.length) this.#otherPlaces.set(finding, alsoAt);
      if (fix === "whole-file") this.#fixedWhole.add(ruleId);
      else if (fix) {
        const [start, end] = (places ??= new PlaceMap(text)).spanOf(fix.place);
        finding.fix = { range: [start, end], text: text.includes("\r") ? fix.text : fix.text.replaceAll("\r\n", "\n") };
      }
      return finding;
    });
  }
}
