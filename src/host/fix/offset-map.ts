import { firstIndexWhere, type Span, type TextEdit } from "../../shared/text";

/** Carries spans between a text and what ordered edits make of it. A span grows to take in each edit that it touches. */
export class OffsetMap {
  /** Where each edit is, in the text before and in the text after. */
  readonly before: Span[];
  readonly after: Span[];

  constructor(edits: readonly TextEdit[]) {
    let growth = 0;
    this.before = edits.map(({ range }) => range);
    this.after = edits.map(({ range: [start, end], text }) => {
      const movedStart = start + growth;
      growth += text.length - (end - start);
      return [movedStart, movedStart + text.length];
    });
  }

  forward(span: Span): Span {
    return carry(span, this.before, this.after);
  }

  backward(span: Span): Span {
    return carry(span, this.after, this.before);
  }
}

function carry([start, end]: Span, from: Span[], to: Span[]): Span {
  const past = (index: number, offset: number) => (index < 0 ? offset : to[index][1] + offset - from[index][1]);
  const first = firstIndexWhere(from.length, (index) => from[index][1] >= start);
  const last = firstIndexWhere(from.length, (index) => from[index][0] > end) - 1;
  return [
    first < from.length && from[first][0] <= start ? to[first][0] : past(first - 1, start),
    last >= 0 && end <= from[last][1] ? to[last][1] : past(last, end),
  ];
}

/** Sorts spans, and joins those that overlap or touch. */
export function mergeSpans(spans: readonly Span[]): Span[] {
  const merged: [number, number][] = [];
  for (const [start, end] of spans.toSorted((a, b) => a[0] - b[0])) {
    const last = merged.at(-1);
    if (last && start <= last[1]) last[1] = Math.max(last[1], end);
    else merged.push([start, end]);
  }
  return merged;
}

/** The edits of the first text that do what `earlier` and then `later` do. `result` is the text that they give. */
export function composeEdits(earlier: readonly TextEdit[], later: readonly TextEdit[], result: string): TextEdit[] {
  const first = new OffsetMap(earlier);
  const second = new OffsetMap(later);
  return mergeSpans([...first.after, ...second.before]).map((span) => ({
    range: first.backward(span),
    text: result.slice(...second.forward(span)),
  }));
}
