// Pairs old findings with new ones, one to one, in rounds that go from the surest evidence to the weakest.
import type { Finding } from "../report";
import { Side } from "./sides";
import { Site } from "./site";

export interface Findings {
  text: string;
  findings: readonly Finding[];
}

/** The findings that have no partner yet. */
export interface Unpaired {
  before: Site[];
  after: Site[];
}

interface Round {
  /** Sites of one kind and key can be partners. One without a key sits the round out. */
  key(site: Site, isOld: boolean): string | number | false | undefined;
  /** How well two of them fit; 0 for not at all. Without it they are paired in order. */
  fit?(before: Site, after: Site): number;
}

/** In a large group, each site is tried with this many on either side of its rank. */
const RIVALS = 16;

const KEPT_WHEN_EDITED = 0.5;
const KEPT_WHEN_EDITED_ELSEWHERE = 0.8;
const KEPT_WHEN_WRAPPED = { least: 0.75, most: 0.95 };

/** These report once for a file, wherever its length or its last line puts them. */
const ABOUT_THE_FILE = /(^|\/)(max-lines|max-classes-per-file|max-dependencies|eol-last|unicode-bom)$/;

const samePlace: Round["key"] = (site, isOld) => site.twin >= 0 && `${isOld ? site.twin : site.line} ${site.token}`;
const inContext = (site: Site) => `${site.outline}\n${site.neighbour(-1)}\n${site.neighbour(1)}`;
const both = (one: ReturnType<Round["key"]>, other: () => string) => one && `${one}\n${other()}`;

const WITHIN_A_FILE: Round[] = [
  // A diff can line up one function with its likeness, so what surrounds a line counts for more than where it is.
  { key: (site, isOld) => both(samePlace(site, isOld), () => inContext(site)) },
  { key: (site) => `${site.code}\n${inContext(site)}` },
  { key: (site, isOld) => both(samePlace(site, isOld), () => site.outline) },
  { key: (site) => site.hasName && site.mayHaveMoved && `${site.code}\n${site.outline}` },
  { key: samePlace, fit: (before, after) => Number(!wasLeftBehind(before, after)) },
  {
    key({ side, line, twin, hasName }, isOld) {
      if (twin >= 0 && hasName) return `line ${isOld ? twin : line}`;
      const landmark = side.landmarkOf(line, -1);
      return `after ${isOld ? (side.twins[landmark] ?? -1) : landmark}`;
    },
    fit: fitOfEdit,
  },
];

const MOVES: Round[] = [
  ...([-1, 1] as const).map((step): Round => ({
    key: (site) => site.mayHaveMoved && both(site.neighbour(step), () => site.code),
  })),
  { key: (site) => site.hasName && site.mayHaveMoved && site.code },
  ...([-1, 1] as const).flatMap((step): Round[] => [
    { key: (site) => site.mayHaveMoved && site.phrase(step), fit: fitOfWrapping },
    { key: (site) => site.mayHaveMoved && site.changedNeighbour(step), fit: fitOfEdit },
  ]),
];

const DRIFTS: Round[] = [
  { key: ({ finding }) => ABOUT_THE_FILE.test(finding.ruleId ?? "") && "file" },
  // An unused variable is reported where it was last assigned to.
  {
    key: ({ finding }) => finding.ruleId?.endsWith("no-unused-vars") && "variable",
    fit: (before, after) => Number((isAssignment(before) || isAssignment(after)) && areNested(before, after)),
  },
];

/** What is left when the findings of two versions of a file are paired. */
export function pairFindings(oldSide: Findings, newSide: Findings): Unpaired {
  const [before, after] = Side.pair(oldSide.text, newSide.text);
  const [oldKinds, newKinds] = [new Set<string>(), new Set<string>()];
  return [...WITHIN_A_FILE, ...MOVES, ...DRIFTS].reduce(play, {
    before: oldSide.findings.map((finding) => new Site(finding, before, { here: oldKinds, there: newKinds })),
    after: newSide.findings.map((finding) => new Site(finding, after, { here: newKinds, there: oldKinds })),
  });
}

/** What is left when the leftovers of several files are paired. */
export function pairMoves(unpaired: Unpaired): Unpaired {
  return MOVES.reduce(play, unpaired);
}

function play(unpaired: Unpaired, { key, fit }: Round): Unpaired {
  if (unpaired.before.length === 0 || unpaired.after.length === 0) return unpaired;
  const kinds = new Set(unpaired.after.map(({ kind }) => kind));
  const groups = new Map<string, Unpaired>();
  for (const side of ["before", "after"] as const) {
    for (const site of unpaired[side]) {
      const name = both(kinds.has(site.kind) && key(site, side === "before"), () => site.kind);
      if (!name) continue;
      if (!groups.has(name)) groups.set(name, { before: [], after: [] });
      groups.get(name)![side].push(site);
    }
  }

  const paired = new Set<Site>();
  for (const group of groups.values()) {
    for (const [before, after] of fit ? bestFirst(group, fit) : inOrder(group)) {
      if (!paired.has(before) && !paired.has(after)) paired.add(before).add(after);
    }
  }
  const isLeft = (site: Site) => !paired.has(site);
  return { before: unpaired.before.filter(isLeft), after: unpaired.after.filter(isLeft) };
}

function inOrder({ before, after }: Unpaired): [Site, Site][] {
  return before.slice(0, after.length).map((site, rank) => [site, after[rank]]);
}

function bestFirst({ before, after }: Unpaired, fit: NonNullable<Round["fit"]>): [Site, Site][] {
  const reach = RIVALS * Math.ceil(after.length / Math.max(before.length, 1));
  const candidates = before.flatMap((one, rank) => {
    const expected = Math.floor((rank * after.length) / before.length);
    const near = after.slice(Math.max(0, expected - reach), expected + reach + 1);
    return near.map((other) => ({ one, other, score: fit(one, other) })).filter(({ score }) => score > 0);
  });
  return candidates.sort((a, b) => b.score - a.score).map(({ one, other }) => [one, other]);
}

function fitOfEdit(before: Site, after: Site): number {
  if (before.isBetweenOtherNames(after) || wasLeftBehind(before, after)) return 0;
  // Another name is the same function only if the body goes on alike.
  if (before.owner !== after.owner && before.neighbour(1) !== after.neighbour(1)) return 0;
  const shares = [before.foundAt(after), after.foundAt(before)];
  const kept = Math.max(...shares);
  const isEnough = kept > (areNested(before, after) ? KEPT_WHEN_EDITED : KEPT_WHEN_EDITED_ELSEWHERE);
  // If the old line is more like a repaired one, this is a different finding beside it.
  return isEnough && kept >= before.cleanLikeness ? shares[0] + shares[1] : 0;
}

function fitOfWrapping(before: Site, after: Site): number {
  const [least, most] = [before.foundAt(after), after.foundAt(before)].sort((a, b) => a - b);
  return least >= KEPT_WHEN_WRAPPED.least && most >= KEPT_WHEN_WRAPPED.most ? least + most : 0;
}

/** Whether the old line is still in its own function, repaired, and the new finding is in another. */
function wasLeftBehind(before: Site, after: Site): boolean {
  return !areNested(before, after) && !before.mayHaveMoved;
}

function areNested({ outline: one }: Site, { outline: other }: Site): boolean {
  return one.startsWith(other) || other.startsWith(one);
}

function isAssignment({ token, flanks: [, { tokens }] }: Site): boolean {
  return token === 0 && /^(\+\+|--|[-+*/%|&^?<>]*=)/.test(tokens.slice(1, 5).join(""));
}
