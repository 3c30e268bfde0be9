// Pairs old findings with new ones, one to one. A new finding that gets no partner was caused by the change.
import type { Finding } from "../../protocol/report";
import { isCleanOnOtherSide } from "./edited-in-place";
import { findRenaming, type Renaming } from "./renames";
import { MOVE_ROUNDS, ROUNDS, type Round } from "./rounds";
import { PairedText } from "./sides";
import { Site } from "./site";

export interface Findings {
  text: string;
  findings: readonly Finding[];
}

/** The findings that have no partner yet. */
interface Unpaired {
  before: Site[];
  after: Site[];
}

export interface Pairing extends Unpaired {
  pairs: [before: Site, after: Site][];
}

/** In a large group, each site is tried with this many on either side of its rank. */
const MAX_RIVALS = 16;

/** Pairs the findings of two versions of a file. */
export function pairFindings(oldSide: Findings, newSide: Findings): Pairing {
  const pairing = pairWithin(oldSide, newSide);
  const renaming = pairing.before.length > 0 && pairing.after.length > 0 && findRenaming(pairing.before[0].side);
  return renaming ? pairWithin(oldSide, newSide, renaming) : pairing;
}

function pairWithin(oldSide: Findings, newSide: Findings, renaming?: Renaming): Pairing {
  const [before, after] = PairedText.pair(renaming?.text ?? oldSide.text, newSide.text);
  return ROUNDS.reduce(playRound, {
    pairs: [],
    before: oldSide.findings.map((finding) => new Site(finding, before, renaming)),
    after: newSide.findings.map((finding) => new Site(finding, after, { names: renaming?.names })),
  });
}

/** Joins the pairings of several files, and pairs their leftovers where code moved between them. */
export function pairMoves(files: readonly Pairing[]): Pairing {
  return MOVE_ROUNDS.reduce(playRound, {
    pairs: files.flatMap(({ pairs }) => pairs),
    before: files.flatMap(({ before }) => before),
    after: files.flatMap(({ after }) => after),
  });
}

function playRound(pairing: Pairing, { key, fit, takesRepaired }: Round): Pairing {
  if (pairing.before.length === 0 || pairing.after.length === 0) return pairing;
  const pairs = [...pairing.pairs];
  const paired = new Set<Site>();
  const plays = (site: Site) => takesRepaired || !isCleanOnOtherSide(site);
  for (const group of groupsOf(pairing, key)) {
    if (group.before.length === 0 || group.after.length === 0) continue;
    const players = { before: group.before.filter(plays), after: group.after.filter(plays) };
    for (const [before, after] of fit ? bestFirst(players, fit) : inOrder(players)) {
      if (paired.has(before) || paired.has(after)) continue;
      paired.add(before).add(after);
      pairs.push([before, after]);
    }
  }
  const isLeft = (site: Site) => !paired.has(site);
  return { pairs, before: pairing.before.filter(isLeft), after: pairing.after.filter(isLeft) };
}

/** The sites that share a kind and a key. */
function groupsOf(unpaired: Unpaired, keyOf: Round["key"]): Iterable<Unpaired> {
  const kinds = new Set(unpaired.after.map(({ kind }) => kind));
  const groups = new Map<string, Unpaired>();
  for (const side of ["before", "after"] as const) {
    for (const site of unpaired[side]) {
      const key = kinds.has(site.kind) && keyOf(site);
      if (!key) continue;
      const name = `${key}\n${site.kind}`;
      if (!groups.has(name)) groups.set(name, { before: [], after: [] });
      groups.get(name)![side].push(site);
    }
  }
  return groups.values();
}

function inOrder({ before, after }: Unpaired): [Site, Site][] {
  return before.slice(0, after.length).map((site, rank) => [site, after[rank]]);
}

function bestFirst({ before, after }: Unpaired, fit: NonNullable<Round["fit"]>): [Site, Site][] {
  const radius = MAX_RIVALS * Math.ceil(after.length / Math.max(before.length, 1));
  const candidates = before.flatMap((one, rank) => {
    const expected = Math.floor((rank * after.length) / before.length);
    const near = after.slice(Math.max(0, expected - radius), expected + radius + 1);
    return near.map((other) => ({ one, other, score: fit(one, other) })).filter(({ score }) => score > 0);
  });
  return candidates.sort((a, b) => b.score - a.score).map(({ one, other }) => [one, other]);
}
