import type { CodePathSegment } from "../types/code-path";

export class Segment implements CodePathSegment {
  readonly id: string;
  readonly nextSegments: Segment[] = [];
  readonly prevSegments: Segment[];
  readonly allNextSegments: Segment[] = [];
  readonly allPrevSegments: Segment[];
  readonly reachable: boolean;
  /** Whether any code is in it. One that stays empty is left out of the graph. */
  #entered = false;
  #loopedFrom: Segment[] | undefined;

  constructor(id: string, previous: readonly Segment[], reachable: boolean) {
    this.id = id;
    this.allPrevSegments = Segment.withoutEmpty(previous);
    this.prevSegments = this.allPrevSegments.filter((segment) => segment.reachable);
    this.reachable = reachable;
  }

  /** Puts the predecessors of each empty segment in its place, and drops repeats. */
  static withoutEmpty(segments: readonly Segment[]): Segment[] {
    if (segments.length === 1 && segments[0].#entered) return [segments[0]];
    const kept = new Set<Segment>();
    for (const segment of segments) {
      if (segment.#entered) kept.add(segment);
      else for (const previous of segment.allPrevSegments) kept.add(previous);
    }
    return [...kept];
  }

  /** Returns whether this was the first time. */
  enter(): boolean {
    return !this.#entered && (this.#entered = true);
  }

  linkFromPrevious(): void {
    for (const previous of this.allPrevSegments) {
      previous.allNextSegments.push(this);
      if (this.reachable) previous.nextSegments.push(this);
    }
  }

  /** Adds an edge to a segment that came earlier in the source. */
  linkBackTo(target: Segment): void {
    if (target.reachable) this.nextSegments.push(target);
    if (this.reachable) target.prevSegments.push(this);
    this.allNextSegments.push(target);
    if (target.allPrevSegments.push(this) > 1) (target.#loopedFrom ??= []).push(this);
  }

  unlinkFrom(previous: Segment): void {
    remove(previous.nextSegments, this);
    remove(previous.allNextSegments, this);
    remove(this.prevSegments, previous);
    remove(this.allPrevSegments, previous);
  }

  isLoopedPrevSegment(segment: CodePathSegment): boolean {
    return this.#loopedFrom?.includes(segment as Segment) ?? false;
  }
}

/** As in ESLint, a list that lacks the segment loses its last one. It happens only beside unreachable code. */
function remove(segments: Segment[], segment: Segment): void {
  segments.splice(segments.indexOf(segment), 1);
}
