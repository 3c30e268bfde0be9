import type { Node } from "../../lint/engine";
import { groupBy, type Span, type TextEdit } from "../../shared/text";
import { extentOf } from "./candidates";
import { sequencesOf, type Step } from "./effects";
import { OffsetMap } from "./offset-map";
import type { Reading } from "./reader";
import { unmatched } from "./unmatched";

/** Whether edits make two things run in the other order, where that can change what the program does. */
export function reordersEffects(before: Reading, after: Reading, edits: readonly TextEdit[]): boolean {
  if (!before.sourceCode || !after.sourceCode) return false;
  const span = extentOf(edits);
  const old = sequencesOf(before.sourceCode, span);
  const current = sequencesOf(after.sourceCode, new OffsetMap(edits).forward(span));
  const [oldChanged, newChanged] = [withoutThoseIn(old, current), withoutThoseIn(current, old)];

  // Steps of the same name are told apart by their turn, which holds only if the edits add and remove none of them.
  const [oldSteps, newSteps] = [oldChanged, newChanged].map((sequences) =>
    groupBy(
      sequences.flatMap((sequence) => sequence.map((step, position) => ({ step, sequence, position }))),
      ({ step }) => step.name,
    ),
  );
  const formerly = new Map(
    [...newSteps].flatMap(([name, same]) =>
      oldSteps.get(name)?.length === same.length ? same.map(({ step }, turn) => [step, oldSteps.get(name)![turn]]) : [],
    ),
  );

  return newChanged.some((sequence) => {
    const kept = sequence.flatMap((step) => formerly.get(step) ?? []);
    return [...groupBy(kept, (old) => old.sequence).values()].some((steps) => {
      if (steps.every(({ position }, index) => index === 0 || steps[index - 1].position < position)) return false;
      return steps.some((later, index) =>
        steps.slice(0, index).some((first) => first.position > later.position && mustKeepOrder(first.step, later.step)),
      );
    });
  });
}

/** A function that was only moved has the same steps on both sides. */
function withoutThoseIn(sequences: Step[][], others: Step[][]): Step[][] {
  return unmatched(sequences, others, (sequence) => sequence.map(({ name }) => name).join("\n"));
}

function mustKeepOrder(one: Step, other: Step): boolean {
  const isInside = ([start, end]: Span, [from, to]: Span) => from <= start && end <= to;
  if (isInside(one.node.range, other.node.range) || isInside(other.node.range, one.node.range)) return false;
  return affects(one, other) || affects(other, one);
}

function affects(one: Step, { kind, node }: Step): boolean {
  switch (one.kind) {
    case "effect":
      if (kind === "member-read") return one.name.split(" ").includes(objectNameOf(node));
      return kind === "effect" || kind === "read";
    case "bare-import":
      return kind === "import" || kind === "bare-import" || kind === "effect";
    case "field-using-this":
      return kind === "field" || kind === "field-using-this" || kind === "effect";
    case "spread":
      return (kind === "key" || kind === "spread") && node.parent === one.node.parent;
    default:
      return false;
  }
}

const objectNameOf = (node: Node) => (node as unknown as { object: { name: string } }).object.name;

/** For a text with no syntax tree: whether edits only put its words in another order. */
export function reordersWords(before: string, after: string): boolean {
  const [old, current] = [before, after].map((text): string[] => text.match(/[\p{L}\p{N}_$]+/gu) ?? []);
  return old.join(" ") !== current.join(" ") && old.sort().join(" ") === current.sort().join(" ");
}
