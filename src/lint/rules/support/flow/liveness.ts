import { appendTo } from "../../../../shared/text";
import type { CodePathSegment, Node } from "../../../engine";
import { spread } from "./tracker";

/** A read or write of one variable. */
export interface Access {
  identifier: Node;
  /** A `weak write` may be read or overwritten by the very pattern that makes it, so it ends no earlier value. */
  kind: "read" | "write" | "weak write";
  segments: readonly CodePathSegment[];
}

/** Tells which segments of a code path cannot come after a given one, which keeps each search near its variable. */
export class SegmentOrder {
  readonly #positions: Map<CodePathSegment, number>;
  /** For each position, one that no path from there goes below. */
  readonly #floors: number[] = [];

  /** `segments` are in the order of the traversal, in which only loops lead back. */
  constructor(segments: CodePathSegment[]) {
    this.#positions = new Map(segments.map((segment, position) => [segment, position]));
    const floors = this.#floors;
    for (let position = segments.length - 1, lowest = position; position >= 0; position--) {
      for (const next of segments[position].nextSegments) lowest = Math.min(lowest, this.#positionOf(next));
      floors[position] = lowest = Math.min(lowest, position);
    }
    floors.forEach((floor, position) => (floors[position] = floors[floor]));
  }

  canFollow(earlier: CodePathSegment, segment: CodePathSegment): boolean {
    return this.#positionOf(segment) >= this.#floors[this.#positionOf(earlier)];
  }

  #positionOf(segment: CodePathSegment): number {
    return this.#positions.get(segment) ?? 0;
  }
}

/** The writes whose value no path carries to a read. `accesses` are in the order in which they run within a segment. */
export function deadWrites(accesses: Access[], order: SegmentOrder): Access[] {
  const writes = accesses.filter(({ kind, segments }) => kind !== "read" && segments.length > 0);
  if (writes.length === 0) return [];
  const canHoldValue = (segment: CodePathSegment) => order.canFollow(writes[0].segments[0], segment);

  const bySegment = new Map<CodePathSegment, Access[]>();
  for (const access of accesses) {
    for (const segment of access.segments) {
      appendTo(bySegment, segment, access);
    }
  }

  const firstKind = (segment: CodePathSegment) =>
    bySegment.get(segment)?.find(({ kind }) => kind !== "weak write")?.kind;
  const readFirst = [...bySegment.keys()].filter((segment) => firstKind(segment) === "read");
  const liveAtEnd = spread(
    readFirst.flatMap(({ prevSegments }) => prevSegments),
    (segment) => (firstKind(segment) || !canHoldValue(segment) ? [] : segment.prevSegments),
  );

  const live = new Set<Access>();
  for (const [segment, inOrder] of bySegment) {
    let isLive = liveAtEnd.has(segment);
    for (const access of inOrder.reverse()) {
      if (isLive) live.add(access);
      if (access.kind !== "weak write") isLive = access.kind === "read";
    }
  }
  return writes.filter((write) => !live.has(write));
}
