import type { CodePath, CodePathOrigin, CodePathSegment, SegmentVisitor } from "../types/code-path";
import { Segment } from "./segment";

type Bounds = { first?: CodePathSegment; last?: CodePathSegment };

export class Path implements CodePath {
  readonly childCodePaths: Path[] = [];
  readonly initialSegment: Segment;
  readonly finalSegments: Segment[] = [];
  readonly returnedSegments: Segment[] = [];
  readonly thrownSegments: Segment[] = [];
  currentSegments: Segment[] = [];

  constructor(
    readonly id: string,
    readonly origin: CodePathOrigin,
    readonly upper: Path | null,
  ) {
    this.initialSegment = new Segment(`${id}_1`, [], true);
  }

  /** Visits reachable segments depth first, each after all those that lead to it other than by a loop. */
  traverseSegments(boundsOrVisit: Bounds | SegmentVisitor, visitor?: SegmentVisitor): void {
    const visit = typeof boundsOrVisit === "function" ? boundsOrVisit : visitor!;
    const bounds = typeof boundsOrVisit === "function" ? {} : (boundsOrVisit ?? {});
    const first = bounds.first ?? this.initialSegment;
    const visited = new Set<CodePathSegment>();
    const skipped = new Set<CodePathSegment>();
    const followsOnly = (segment: CodePathSegment, others: Set<CodePathSegment>) =>
      segment.prevSegments.every((previous) => others.has(previous) || segment.isLoopedPrevSegment(previous));

    const waiting = [first];
    let isBroken = false;
    while (!isBroken && waiting.length > 0) {
      const segment = waiting.pop()!;
      if (visited.has(segment) || (segment !== first && !followsOnly(segment, visited))) continue;
      visited.add(segment);
      if (skipped.size > 0 && segment.prevSegments.length > 0 && followsOnly(segment, skipped)) {
        skipped.add(segment);
      } else {
        visit.call(this, segment, { skip: () => void skipped.add(segment), break: () => void (isBroken = true) });
        if (segment === bounds.last) skipped.add(segment);
      }
      waiting.push(...segment.nextSegments.toReversed());
    }
  }
}
