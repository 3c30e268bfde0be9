/** Does chores, one for each turn of the event loop, until `work` has settled. A chore's failure is ignored. */
export async function whileWaiting<Result>(work: Promise<Result>, chores: (() => unknown)[]): Promise<Result> {
  let turn = setImmediate(function doChore() {
    try {
      chores.shift()?.();
    } catch {
      // Whatever needs it will meet the failure again, and can explain it.
    }
    if (chores.length > 0) turn = setImmediate(doChore);
  });
  return work.finally(() => clearImmediate(turn));
}
