// Whether a comment that the old side had, in the same place, would have silenced a finding too.
import { alignLines } from "../../../lint/pairing";
import type { Finding } from "../../../protocol/report";
import { firstIndexWhere } from "../../../shared/text";
import { covers, isForOneLine, type Directive, type Directives } from "./directives";

const linesOf = ({ text }: Directives) => text.split(/\r\n|[\n\r\u2028\u2029]/).map((line) => line.trim());

export class OldComments {
  /** The 0-based lines that both sides have. */
  readonly #twins: [before: number, after: number][];

  constructor(
    private readonly before: Directives,
    private readonly after: Directives,
  ) {
    this.#twins = alignLines(linesOf(before), linesOf(after));
  }

  /** Whether both sides have a finding's line. */
  hasLine({ line }: Finding): boolean {
    return this.#twins.some(([, twin]) => twin === line - 1);
  }

  silence({ ruleId, line, column }: Finding): boolean {
    const { before, after } = this;
    if (after.turningOff(ruleId) && before.turningOff(ruleId)) return true;
    if (after.forLine(line, ruleId).some((each) => this.#isOld(each, ruleId))) return true;
    // A block is wider if its `eslint-enable` went or moved, so the rule must have been off at this very place.
    const [first, last] = this.#oldPlaceOf(line);
    const inPlace = before.all.filter((each) => each.line >= first && each.line <= last).map(({ range }) => range[1]);
    const wasOff = [before.lines.startOf(first), ...inPlace].some(
      (offset) => before.inForceAt(offset, ruleId).length > 0,
    );
    return (
      wasOff && after.inForceAt(after.lines.offsetOf(line, column), ruleId).some((each) => this.#isOld(each, ruleId))
    );
  }

  /** Where a run of changed lines has more such comments than it had, the later ones are new. */
  #isOld(directive: Directive, ruleId: string | null): boolean {
    const [first, last] = this.#oldPlaceOf(directive.line);
    const isLike = (each: Directive) =>
      (isForOneLine(directive) ? isForOneLine(each) : each.type === "disable") && covers(each, ruleId);
    const had = this.before.all.filter((each) => isLike(each) && each.line >= first && each.line <= last);
    const has = this.after.all.filter(
      (each) => isLike(each) && this.#oldPlaceOf(each.line).join() === `${first},${last}`,
    );
    return has.indexOf(directive) < had.length;
  }

  /** The old lines that stand where a new one does: itself, or those that were deleted there. All are 1-based. */
  #oldPlaceOf(line: number): [first: number, last: number] {
    const twins = this.#twins;
    const next = firstIndexWhere(twins.length, (at) => twins[at][1] >= line - 1);
    if (twins[next]?.[1] === line - 1) return [twins[next][0] + 1, twins[next][0] + 1];
    return [(twins[next - 1]?.[0] ?? -1) + 2, twins[next]?.[0] ?? this.before.lines.lineCount];
  }
}
