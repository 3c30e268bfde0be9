import type { HeldBack } from "../report";
import { byClaim } from "./candidates";
import type { Candidate } from "./types";

export interface Sifted {
  accepted: Candidate[];
  rejected: Map<Candidate, HeldBack>;
}

/**
 * Finds the fixes at fault in a set that failed `check`. Each rule has its own number of `trials`, so the work is
 * bounded and a rule whose every fix is bad does not use up the trials of the others.
 */
export function sift(
  fixes: readonly Candidate[],
  check: (fixes: Candidate[]) => HeldBack | undefined,
  trials: number,
): Sifted {
  const rejected = new Map<Candidate, HeldBack>();
  let accepted: Candidate[] = [];
  let trialsLeft = 0;

  function tryAdding(batch: Candidate[]): HeldBack | undefined {
    trialsLeft--;
    const together = [...accepted, ...batch].sort(byClaim);
    const fault = check(together);
    if (!fault) accepted = together;
    return fault;
  }

  function bisect(batch: Candidate[]): void {
    const fault = tryAdding(batch);
    if (!fault) return;
    if (batch.length === 1 || trialsLeft <= 0) {
      for (const fix of batch) rejected.set(fix, fault);
    } else {
      bisect(batch.slice(0, batch.length >> 1));
      bisect(batch.slice(batch.length >> 1));
    }
  }

  for (const batch of batchByRule(fixes)) {
    trialsLeft = trials;
    bisect(batch);
  }

  // Halving parts a fix that opens a bracket from the one that closes it. Those pass as a pair.
  trialsLeft = trials;
  const unpaired: Candidate[] = [];
  for (const fix of fixes.filter((fix) => rejected.get(fix)?.code === "syntax")) {
    if (trialsLeft <= 0) break;
    const partner = unpaired.findLastIndex((earlier) => trialsLeft > 0 && !tryAdding([earlier, fix]));
    if (partner === -1) unpaired.push(fix);
    else for (const paired of [fix, ...unpaired.splice(partner, 1)]) rejected.delete(paired);
  }
  return { accepted, rejected };
}

function batchByRule(fixes: readonly Candidate[]): Iterable<Candidate[]> {
  const batches = new Map<string | null, Candidate[]>();
  for (const fix of fixes) {
    const batch = batches.get(fix.finding.ruleId);
    if (batch) batch.push(fix);
    else batches.set(fix.finding.ruleId, [fix]);
  }
  return batches.values();
}
