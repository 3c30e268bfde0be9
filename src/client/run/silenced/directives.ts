// The comments that silence rules, read from the text alone, so that it works for every language.
import { applyEdits, LineIndex, type Span } from "../../../shared/text";

export interface Directive {
  /** `off` is an `eslint` comment that sets rules to "off", which holds for the whole file. */
  type: "disable" | "enable" | "disable-line" | "disable-next-line" | "off";
  /** None means every rule. */
  ruleIds: string[];
  reason: string;
  range: Span;
  /** The 1-based line that it starts on. */
  line: number;
  /** The line that a comment for one line is about. */
  target: number;
}

const IN_BLOCK = /(?:\/\*|<!--)\s*eslint(?:-(disable-next-line|disable-line|disable|enable))?(\s[^]*?)??(?:\*\/|-->)/;
const TO_LINE_END = /(?:\/\/|#)[ \t]*eslint-(disable-next-line|disable-line)([ \t].*)?$/;
const COMMENT = new RegExp(`${IN_BLOCK.source}|${TO_LINE_END.source}`, "gm");
const TURNED_OFF = /([@\w][\w.@/-]*)["']?\s*:\s*(?:\[\s*)?(?:0|["']?off)\b/g;

export const covers = ({ ruleIds }: Directive, ruleId: string | null) =>
  ruleIds.length === 0 || ruleIds.includes(ruleId ?? "");

export const isForOneLine = ({ type }: Directive) => type.endsWith("-line");

export class Directives {
  readonly all: Directive[];
  readonly lines: LineIndex;

  constructor(readonly text: string) {
    this.lines = new LineIndex(text, "ecmascript");
    this.all = [...text.matchAll(COMMENT)].flatMap((match): Directive | [] => {
      const type = (match[1] ?? match[3] ?? "off") as Directive["type"];
      const [value, ...reason] = (match[2] ?? match[4] ?? "").split(/\s-{2,}\s/);
      const ruleIds =
        type === "off" ? [...value.matchAll(TURNED_OFF)].map(([, id]) => id) : (value.match(/[^\s,"']+/g) ?? []);
      if (type === "off" && ruleIds.length === 0) return [];
      const range: Span = [match.index, match.index + match[0].length];
      const line = this.lines.lineAt(range[0]);
      const target = type === "disable-next-line" ? this.lines.lineAt(range[1]) + 1 : line;
      return { type, ruleIds, reason: reason.join(" -- ").trim(), range, line, target };
    });
  }

  turningOff(ruleId: string | null): Directive | undefined {
    return this.all.find((each) => each.type === "off" && covers(each, ruleId));
  }

  /** The `eslint-disable` comments that are in force for a rule at an offset. */
  inForceAt(offset: number, ruleId: string | null): Directive[] {
    const before = this.all.filter((each) => each.range[0] <= offset && covers(each, ruleId));
    return before
      .slice(before.findLastIndex(({ type }) => type === "enable") + 1)
      .filter(({ type }) => type === "disable");
  }

  forLine(line: number, ruleId: string | null): Directive[] {
    return this.all.filter((each) => isForOneLine(each) && each.target === line && covers(each, ruleId));
  }

  /** The text in which the comments that turn rules off are plain ones, of the same length. */
  withRulesOn(): string {
    const comments = this.all.filter(({ type }) => type === "off");
    const edits = comments.map(({ range }) => ({ range, text: this.text.slice(...range).replace("eslint", "      ") }));
    return applyEdits(this.text, edits);
  }
}
