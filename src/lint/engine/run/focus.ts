import type { Span } from "../../../shared/text";
import type { Tree } from "../source-code/tree";
import type { Node } from "../types/ast";

/** The changed lines of a file, for asking which nodes have a line among them. */
export class Focus {
  readonly #starts: number[] = [];
  readonly #ends: number[] = [];

  /** Each span is widened to whole lines, but an empty one at the start of a line stays a gap between two. */
  constructor(text: string, spans: readonly Span[]) {
    for (const [from, to] of spans.toSorted((a, b) => a[0] - b[0])) {
      const start = from === 0 ? 0 : text.lastIndexOf("\n", from - 1) + 1;
      const end = to === start ? to : text.indexOf("\n", to - 1) + 1 || Infinity;
      const last = this.#ends.length - 1;
      if (last >= 0 && start <= this.#ends[last]) {
        this.#ends[last] = Math.max(this.#ends[last], end);
      } else {
        this.#starts.push(start);
        this.#ends.push(start === text.length ? Infinity : end);
      }
    }
  }

  /** The index of the first run of changed lines that ends after an offset. */
  #firstAfter(offset: number): number {
    const ends = this.#ends;
    let low = 0;
    let high = ends.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (ends[middle] > offset) high = middle;
      else low = middle + 1;
    }
    return low;
  }

  touches(range: Span): boolean {
    const index = this.#firstAfter(range[0]);
    return index < this.#starts.length && this.#starts[index] <= range[1];
  }

  touchesFunction(node: Node): boolean {
    const { parent } = node;
    // Rules report a method at its key, which is outside the function.
    if (this.touches(("value" in parent && parent.value === node ? parent : node).range)) return true;
    // Whether a class's fields are reached depends on a `super()` in its constructor, or in an arrow function there.
    let owner = node;
    while (owner.parent && owner.type !== "FunctionExpression") owner = owner.parent;
    const method = owner.parent;
    return method?.type === "MethodDefinition" && method.kind === "constructor" && this.touches(method.parent.range);
  }
}

/** Whether each node lies within its parent. Some parsers leave decorators, for one, outside. */
export function nests({ nodes }: Tree): boolean {
  return nodes.every(
    ({ range, parent }) => !parent?.parent || (range[0] >= parent.range[0] && range[1] <= parent.range[1]),
  );
}
