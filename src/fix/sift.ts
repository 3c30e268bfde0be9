import type { HeldBack } from "../report";
import { byClaim } from "./candidates";
import { HELD_BACK } from "./held-back";
import type { Candidate } from "./types";

export interface Sifted {
  accepted: Candidate[];
  rejected: Map<Candidate, HeldBack>;
}

export interface SiftOptions {
  /** How many checks each batch may take. */
  trials: number;
  failedBefore(fix: Candidate): boolean;
}

/** How many of the failed fixes before it a fix is tried with as a pair. */
const PARTNERS = 4;

/**
 * Finds the fixes at fault in a set that failed `check`, with bounded work. Each rule's fixes are a batch, and so are
 * those that failed in an earlier pass: the bad ones then do not use up the trials of the good.
 */
export function sift(
  fixes: readonly Candidate[],
  check: (fixes: Candidate[]) => HeldBack | undefined,
  { trials, failedBefore }: SiftOptions,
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
    if (batch.length === 1) {
      rejected.set(batch[0], fault);
    } else if (trialsLeft <= 0) {
      for (const fix of batch) rejected.set(fix, HELD_BACK.untried);
    } else {
      bisect(batch.slice(0, batch.length >> 1));
      bisect(batch.slice(batch.length >> 1));
    }
  }

  const batches = new Map<string, Candidate[]>();
  for (const fix of fixes) {
    const key = `${failedBefore(fix)} ${fix.finding.ruleId}`;
    if (!batches.get(key)?.push(fix)) batches.set(key, [fix]);
  }
  for (const batch of batches.values()) {
    trialsLeft = trials;
    bisect(batch);
  }

  // Halving parts a fix that opens a bracket from the one that closes it. Those pass as a pair.
  trialsLeft = trials;
  const unpaired: Candidate[] = [];
  for (const fix of fixes.filter((fix) => rejected.get(fix) === HELD_BACK.syntax)) {
    const partner = unpaired.slice(-PARTNERS).findLast((earlier) => trialsLeft > 0 && !tryAdding([earlier, fix]));
    if (!partner) unpaired.push(fix);
    else for (const paired of [fix, ...unpaired.splice(unpaired.lastIndexOf(partner), 1)]) rejected.delete(paired);
  }
  return { accepted, rejected };
}
