/** Every random test starts from this. `SEED=N` gives other cases. */
export const SEED = Number(process.env.SEED ?? 1);

/** A small generator of whole numbers below a limit. The same stream and `SEED` give the same numbers everywhere. */
export function seeded(stream = 0) {
  let state = stream + 104729 * (SEED - 1);
  return (limit) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  };
}
