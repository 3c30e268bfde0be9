// Changes that add one fault, and take away an old finding of the same rule that could be mistaken for it.
import { applyEdits, type Span } from "../../src/shared/text";
import type { Rewriter } from "./refactorings";
import { indentAt, replacing, wholeLines, type Replacement } from "./rewrite";
import { holds, type Node, type Sample } from "./sample";

/** A place where the code can be written with a fault or without. */
interface Spot {
  ruleId: string;
  range: Span;
  isFaulty: boolean;
  /** The other way to write it. */
  flipped: string;
}

function spotAt(node: Node, text: string): Spot | [] {
  const spot = (ruleId: string, start: number, written: string, isFaulty: boolean, flipped: string): Spot => ({
    ruleId,
    range: [start, start + written.length],
    isFaulty,
    flipped,
  });
  const [start] = node.range;
  if (node.type === "BinaryExpression" && /^[=!]==?$/.test(node.operator)) {
    const { operator } = node;
    const isLoose = operator.length === 2;
    const flipped = isLoose ? `${operator}=` : operator.slice(0, 2);
    return spot("eqeqeq", text.indexOf(operator, node.left.range[1]), operator, isLoose, flipped);
  }
  if (node.type === "VariableDeclaration" && !node.declare) {
    return spot("no-var", start, node.kind, node.kind === "var", node.kind === "var" ? "let" : "var");
  }
  if (/^TS(Any|String|Number|Boolean|Unknown)Keyword$/.test(node.type)) {
    const written = text.slice(...node.range);
    return spot("ts/no-explicit-any", start, written, written === "any", written === "any" ? "unknown" : "any");
  }
  return [];
}

const spotsOf = ({ nodes, text }: Sample) => nodes.flatMap((node) => spotAt(node, text));
const flip = ({ range, flipped }: Spot): Replacement => ({ range, pieces: [flipped] });

/** A file is mostly written one way. With half of its spots flipped, old findings and clean code stand side by side. */
export function mixed(sample: Sample): string {
  const spots = spotsOf(sample).filter(() => sample.pick([true, false]));
  const edits = spots.map(({ range, flipped }) => ({ range, text: flipped }));
  return applyEdits(
    sample.text,
    edits.sort((one, other) => one.range[0] - other.range[0]),
  );
}

const wordsAround = (text: string, { range }: Spot) => new Set(text.slice(...wholeLines(text, range)).match(/\w+/g));

type Closeness = (text: string, one: Spot, other: Spot) => number;

const nearness: Closeness = (_text, one, other) => -Math.abs(one.range[0] - other.range[0]);

const likeness: Closeness = (text, one, other) => {
  const [words, otherWords] = [wordsAround(text, one), wordsAround(text, other)];
  return [...words].filter((word) => otherWords.has(word)).length / (words.size + otherWords.size);
};

/** An old fault, and the clean spot of the same rule that is closest to it. */
function pickPair(sample: Sample, closeness: Closeness): [old: Spot, clean: Spot] | undefined {
  const spots = spotsOf(sample);
  const old = sample.pick(spots.filter(({ isFaulty }) => isFaulty));
  if (!old) return undefined;
  const clean = spots.filter(({ ruleId, isFaulty }) => ruleId === old.ruleId && !isFaulty);
  clean.sort((one, other) => closeness(sample.text, old, other) - closeness(sample.text, old, one));
  return clean.length > 0 ? [old, clean[0]] : undefined;
}

const swap =
  (closeness: Closeness): Rewriter =>
  (sample) => {
    const pair = pickPair(sample, closeness);
    return pair && { files: [replacing(sample.text, pair.map(flip))], touched: [], planted: pair[0].ruleId };
  };

const statementAt = ({ statements }: Sample, { range: [start] }: Spot) =>
  statements.findLast(({ range }) => holds(range, start));

const deleteAndPlant =
  (closeness: Closeness): Rewriter =>
  (sample) => {
    const [old, clean] = pickPair(sample, closeness) ?? [];
    const statement = old && statementAt(sample, old);
    if (!statement || !clean || holds(statement.range, clean.range[0])) return undefined;
    const removal = { range: wholeLines(sample.text, statement.range), pieces: [] };
    const [start, end] = wholeLines(sample.text, clean.range);
    const broken = sample.text.slice(start, clean.range[0]) + clean.flipped + sample.text.slice(clean.range[1], end);
    // Deleting a line and writing it again right after is the same change as keeping it.
    if (start === removal.range[1] && sample.text.startsWith(broken, removal.range[0])) return undefined;
    return { files: [replacing(sample.text, [removal, flip(clean)])], touched: [], planted: clean.ruleId };
  };

/** The faulty statement is written anew somewhere else, while the first is repaired or stays. */
const copy =
  (repairs: boolean): Rewriter =>
  (sample) => {
    const { text, statements, pick } = sample;
    const old = pick(spotsOf(sample).filter(({ isFaulty }) => isFaulty));
    const statement = old && statementAt(sample, old);
    if (!old || !statement) return undefined;
    const isElsewhere = ({ parent, range }: Node) => parent !== statement.parent && !holds(statement.range, range[0]);
    const target = pick(statements.filter(isElsewhere));
    if (!target) return undefined;
    const [place] = wholeLines(text, target.range);
    const written = `${indentAt(text, place)}${text.slice(...statement.range)}\n`;
    const replacements = [{ range: [place, place] as const, pieces: [written] }, ...(repairs ? [flip(old)] : [])];
    return { files: [replacing(text, replacements)], touched: [], planted: old.ruleId };
  };

export const FAULTS: Record<string, Rewriter> = {
  "repair one, break the nearest": swap(nearness),
  "repair one, break the most alike": swap(likeness),
  "delete one, break the nearest": deleteAndPlant(nearness),
  "delete one, break the most alike": deleteAndPlant(likeness),
  "repair one, write it anew elsewhere": copy(true),
  "copy one": copy(false),
};
