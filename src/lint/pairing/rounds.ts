// The rounds of pairing, from the surest evidence to the weakest.
import { editedFormOf } from "./edited-in-place";
import { areNested, fitOfEdit, fitOfWrapping, shareABlock } from "./edited-lines";
import { fitOfExtraction, fitOfRemainder } from "./extracted-code";
import { fitOfMove } from "./moved-lines";
import type { Site } from "./site";

export interface Round {
  /** Sites of one kind and key can be partners. One without a key sits the round out. */
  key(site: Site): string | false | undefined;
  /** How well two of them fit; 0 for not at all. Without it they are paired in order. */
  fit?(before: Site, after: Site): number;
  /** Whether it also takes a site whose code is still in its place on the other side, and has no finding there. */
  takesRepaired?: true;
}

const DIRECTIONS = [-1, 1] as const;
const CONTEXT_WORDS = 8;

/** These report once for a file, wherever its length or its last line puts them. */
const ABOUT_THE_FILE = /(^|\/)(max-lines|max-classes-per-file|max-dependencies|eol-last|unicode-bom)$/;

const placeOf = (site: Site) => `${site.side.newLineOf(site.line)} ${site.token}`;
const surroundingsOf = (site: Site) => `${site.outline}\n${site.neighbour(-1)}\n${site.neighbour(1)}`;

// A diff can line up one function with its likeness, so what surrounds a line counts for more than where it is.
const samePlaceAndSurroundings: Round = {
  key: (site) => site.isUnchanged && `${placeOf(site)}\n${surroundingsOf(site)}`,
};

const sameCodeAndSurroundings: Round = { key: (site) => `${site.code}\n${surroundingsOf(site)}` };

const samePlaceAndBlock: Round = { key: (site) => site.isUnchanged && `${placeOf(site)}\n${site.outline}` };

/** A comment such as `@ts-ignore` is about the next line, so it is another finding in another place. */
const reorderedInItsBlock: Round = {
  key: (site) => site.hasName && !site.isComment && site.mayHaveMoved && `${site.code}\n${site.outline}`,
};

const samePlaceInAnEditedBlock: Round = {
  key: (site) => site.isUnchanged && editedFormOf(site) === undefined && placeOf(site),
  fit: (before, after) => Number(shareABlock(before, after)),
};

/** Formatting changes lines and punctuation, and leaves the words as they were. */
const reformatted: Round = {
  key: (site) =>
    !site.isFormatting && site.mayHaveMoved && DIRECTIONS.map((step) => site.words(step, CONTEXT_WORDS)).join("\n"),
};

const extractedOrInlined: Round = {
  key: (site) => !site.isFormatting && !site.isMinified && `at ${site.nearby.right.onLine[0]}`,
  fit: (before, after) => fitOfExtraction(before, after) || fitOfExtraction(after, before),
  takesRepaired: true,
};

const changedPlaceOf = ({ side, line, isUnchanged, hasName }: Site) =>
  !(isUnchanged && hasName) && `after ${side.newLineOf(side.landmarkOf(line, -1))}`;

const besideExtractedCode: Round = {
  key: (site) => !site.isFormatting && !site.isMinified && changedPlaceOf(site),
  fit: (before, after) => fitOfRemainder(before, after) || fitOfRemainder(after, before),
};

const editedInPlace: Round = {
  key: changedPlaceOf,
  fit: (before, after) => (shareABlock(before, after) ? fitOfEdit(before, after) : 0),
};

/** Wrapping one line can leave a piece that the diff takes for an unchanged line, which hides the place. */
const rewrappedInItsBlock = DIRECTIONS.map((step): Round => ({
  key: (site) => site.mayHaveMoved && site.phrase(step),
  fit: (before, after) => (areNested(before, after) && before.code !== after.code ? fitOfWrapping(before, after) : 0),
}));

const movedWithItsNeighbour = DIRECTIONS.map((step): Round => ({
  key: (site) => site.mayHaveMoved && `${site.neighbour(step)}\n${site.code}`,
  fit: fitOfMove,
}));

const movedAsItWas: Round = { key: (site) => site.hasName && site.mayHaveMoved && site.code, fit: fitOfMove };

const movedAndRewrapped = DIRECTIONS.map((step): Round => ({
  key: (site) => site.mayHaveMoved && site.phrase(step),
  fit: (before, after) => fitOfMove(before, after) && fitOfWrapping(before, after),
}));

const movedAndEdited = DIRECTIONS.map((step): Round => ({
  key: (site) => site.mayHaveMoved && site.changedNeighbour(step),
  fit: (before, after) => fitOfMove(before, after) && fitOfEdit(before, after),
}));

const aboutTheWholeFile: Round = {
  takesRepaired: true,
  key: ({ finding }) => ABOUT_THE_FILE.test(finding.ruleId ?? "") && "file",
};

/** An unused variable is reported where it was last assigned to. */
const unusedVariableAssignedAgain: Round = {
  key: ({ finding }) => finding.ruleId?.endsWith("no-unused-vars") && "variable",
  fit: (before, after) => Number((isAssignment(before) || isAssignment(after)) && areNested(before, after)),
};

function isAssignment({ token, nearby }: Site): boolean {
  return token === 0 && /^(\+\+|--|[-+*/%|&^?<>]*=)/.test(nearby.right.tokens.slice(1, 5).join(""));
}

const MOVED = [...movedWithItsNeighbour, movedAsItWas, ...movedAndRewrapped, ...movedAndEdited];

/** These also pair findings of different files. */
export const MOVE_ROUNDS: Round[] = [...MOVED, extractedOrInlined];

export const ROUNDS: Round[] = [
  samePlaceAndSurroundings,
  sameCodeAndSurroundings,
  samePlaceAndBlock,
  reorderedInItsBlock,
  samePlaceInAnEditedBlock,
  reformatted,
  extractedOrInlined,
  editedInPlace,
  besideExtractedCode,
  ...rewrappedInItsBlock,
  ...MOVED,
  aboutTheWholeFile,
  unusedVariableAssignedAgain,
];
