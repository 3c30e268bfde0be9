import type { InstalledPackage } from "../packages";

/** A known package may name a plugin as its peer, which says nothing of that plugin. */
const mayKeepState = ({ name, known }: InstalledPackage) => known?.keepsState ?? name.includes("eslint-plugin");

/**
 * The packages that stay loaded when all other project code is loaded afresh: those known to keep no state, with all
 * that they depend on. None of them may hold on to one that goes.
 */
export function findKeptPackages(
  loaded: ReadonlySet<InstalledPackage>,
  outdated: ReadonlySet<InstalledPackage>,
): Set<InstalledPackage> {
  const byName = new Map<string, InstalledPackage[]>();
  for (const each of loaded) {
    for (const name of new Set([each.name, each.alias])) byName.set(name, [...(byName.get(name) ?? []), each]);
  }
  const kept = new Set<InstalledPackage>();
  for (const top of loaded) {
    if (top.known?.keepsState !== false) continue;
    const needed = new Set([top]);
    for (const { dependencies } of needed) {
      for (const name of dependencies) byName.get(name)?.forEach((each) => needed.add(each));
    }
    if (![...needed].some((each) => outdated.has(each) || mayKeepState(each))) needed.forEach((each) => kept.add(each));
  }
  return kept;
}
