import path from "node:path";
import type { Change } from "./change";

/** The same change, but project code sees these files on the old side as the new side has them. */
export function withNewSideOf<Read extends Change>(change: Read, paths: readonly string[]): Read {
  if (paths.length === 0) return change;

  const differencesFromDisk: Change["differencesFromDisk"] = async (side) => {
    const onNewSide = await change.differencesFromDisk("new");
    if (side === "new") return onNewSide;
    const differences = new Map(await change.differencesFromDisk("old"));
    for (const file of paths.map((name) => path.join(change.root, name))) {
      if (onNewSide.has(file)) differences.set(file, onNewSide.get(file)!);
      else differences.delete(file);
    }
    return differences;
  };
  const compareWithDisk: Change["compareWithDisk"] = async (side) => {
    if ((await change.compareWithDisk(side)) === "differs-in-links") return "differs-in-links";
    return (await differencesFromDisk(side)).size > 0 ? "differs-in-files" : "same";
  };
  return { ...change, takenFromNewSide: paths, differencesFromDisk, compareWithDisk };
}
