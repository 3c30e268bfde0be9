import type { HeldBack } from "../../protocol/report";
import { groupBy } from "../../shared/text";
import { byClaim } from "./candidates";
import { HELD_BACK } from "./held-back";
import type { CandidateFix } from "./types";

export interface Verdicts {
  accepted: CandidateFix[];
  rejected: Map<CandidateFix, HeldBack>;
}

export interface SearchOptions {
  /** How many checks each batch may take. */
  trials: number;
  failedBefore(fix: CandidateFix): boolean;
}

/** How many of the failed fixes before it a fix is tried together with. */
const PARTNERS = 4;
/** A longer batch is cut near its middle, which bounds the number of checks. */
const MAX_CUT_ANYWHERE = 16;

/**
 * Finds the fixes at fault in a set that failed `check`, with bounded work. Each rule's fixes are a batch, and so are
 * those that failed in an earlier pass: the bad ones then do not use up the trials of the good.
 */
export function findFaulty(
  fixes: readonly CandidateFix[],
  check: (fixes: CandidateFix[]) => HeldBack | undefined,
  { trials, failedBefore }: SearchOptions,
): Verdicts {
  const rejected = new Map<CandidateFix, HeldBack>();
  let accepted: CandidateFix[] = [];
  let trialsLeft = 0;

  function tryAdding(batch: CandidateFix[]): HeldBack | undefined {
    trialsLeft--;
    const together = [...accepted, ...batch].sort(byClaim);
    const fault = check(together);
    if (!fault) accepted = together;
    return fault;
  }

  function bisect(batch: CandidateFix[]): void {
    const fault = tryAdding(batch);
    if (!fault) return;
    if (batch.length === 1) {
      rejected.set(batch[0], fault);
    } else if (trialsLeft <= 0) {
      for (const fix of batch) rejected.set(fix, HELD_BACK.untried);
    } else {
      const cut = widestGapIn(batch);
      bisect(batch.slice(0, cut));
      bisect(batch.slice(cut));
    }
  }

  for (const batch of groupBy(fixes, (fix) => `${failedBefore(fix)} ${fix.finding.ruleId}`).values()) {
    trialsLeft = trials;
    bisect(batch);
  }

  // A cut can part a fix that opens a bracket from the one that closes it. Those pass as a pair.
  trialsLeft = trials;
  const unpaired: CandidateFix[] = [];
  for (const fix of fixes.filter((fix) => /^(syntax|partial)$/.test(rejected.get(fix)?.code ?? ""))) {
    const partner = unpaired.slice(-PARTNERS).findLast((earlier) => trialsLeft > 0 && !tryAdding([earlier, fix]));
    if (!partner) unpaired.push(fix);
    else for (const paired of [fix, ...unpaired.splice(unpaired.lastIndexOf(partner), 1)]) rejected.delete(paired);
  }
  return { accepted, rejected };
}

/** The index of the fix that lies furthest from the one before it. Fixes that need each other are mostly close. */
function widestGapIn(batch: readonly CandidateFix[]): number {
  const margin = batch.length > MAX_CUT_ANYWHERE ? batch.length >> 2 : 1;
  const gapAt = (index: number) => batch[index].claim[0] - batch[index - 1].claim[1];
  let widest = batch.length >> 1;
  for (let index = margin; index <= batch.length - margin; index++) if (gapAt(index) > gapAt(widest)) widest = index;
  return widest;
}
