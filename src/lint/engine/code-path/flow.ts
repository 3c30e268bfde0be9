import type { Node } from "../types/ast";
import type { CodePathListeners } from "../types/rule";
import type { Path } from "./path";
import { Segment } from "./segment";

/**
 * One place in the code. It is one segment, except in a `finally` block, which doubles them: the first half carries
 * on after the block, and the second is on its way out by a `return` or `throw`.
 */
export type OpenSegments = readonly Segment[];

export interface Recorder {
  emit(name: keyof CodePathListeners, ...args: unknown[]): void;
  /** A change to the graph, which rules see either from the start or only once the traversal gets here. */
  change(apply: () => void): void;
  /** A change that rules see once the traversal gets here. */
  schedule(apply: () => void): void;
}

/** The places that jumps to one destination come from. */
export class Arrivals {
  readonly places: OpenSegments[] = [];
  readonly #flow: Flow;
  readonly #width: number;

  constructor(flow: Flow) {
    this.#flow = flow;
    this.#width = flow.head.length;
  }

  get isEmpty(): boolean {
    return this.places.length === 0;
  }

  add(...places: OpenSegments[]): void {
    for (let place of places) {
      // A jump out of a `finally` block brings its two halves together.
      while (place.length > this.#width) place = this.#flow.after(halves(place));
      this.places.push(place);
    }
  }
}

export interface JumpTarget {
  label: string | undefined;
  /** Whether a `break` with no label stops here. */
  isBreakable: boolean;
  breaks: Arrivals;
  onContinue?(node: Node): void;
}

/** Where a `return` or a `throw` goes first. */
export interface Exit {
  add(place: OpenSegments): void;
}

export function halves(place: OpenSegments): [OpenSegments, OpenSegments] {
  return [place.slice(0, place.length / 2), place.slice(place.length / 2)];
}

const isReachable = (segment: Segment) => segment.reachable;

/** The state of one code path while its code is walked. */
export class Flow {
  /** Where the next code will be. */
  head: OpenSegments;
  readonly targets: JumpTarget[] = [];
  returns: Exit;
  throws: Exit;
  /** In a `try` block, the places from which its `catch` or `finally` block is reached by a throw. */
  tryBlockThrows: Arrivals | undefined;
  /** In an optional chain, the places from which its rest is skipped. */
  shortCircuits: OpenSegments[] | undefined;
  /** In a `catch` block, the end of its `try` block: ESLint also has it lead into a `while` or `switch` there. */
  besideHead: OpenSegments[] = [];
  /** The place that rules were last told of. */
  #announced: OpenSegments = [];
  #segmentCount = 1;
  readonly #finals = new Set<Segment>();
  readonly #recorder: Recorder;

  constructor(
    readonly path: Path,
    recorder: Recorder,
  ) {
    this.#recorder = recorder;
    this.head = [path.initialSegment];
    this.returns = this.#exitTo(path.returnedSegments);
    this.throws = this.#exitTo(path.thrownSegments);
  }

  get isReachable(): boolean {
    return this.head.some(isReachable);
  }

  /** A new place that each of these leads to. */
  after(places: readonly OpenSegments[]): OpenSegments {
    return places[0].map((_, lane) => {
      const previous = places.map((place) => place[lane]);
      return this.#segment(previous, previous.some(isReachable));
    });
  }

  continueFrom(places: readonly OpenSegments[]): OpenSegments {
    return (this.head = this.after(places));
  }

  /** Moves to a place that nothing leads to yet, such as a loop's update. */
  detach(): OpenSegments {
    return (this.head = this.head.map((segment) => this.#segment([], segment.reachable)));
  }

  /** Moves to a place that cannot be reached. */
  cutOff(): void {
    this.head = this.head.map((segment) => this.#enter(this.#segment([segment], false)));
  }

  loop(from: OpenSegments, to: OpenSegments, node: Node): void {
    const targets = Segment.withoutEmpty(to);
    Segment.withoutEmpty(from)
      .slice(0, targets.length)
      .forEach((source, lane) => {
        const target = targets[lane];
        this.#recorder.change(() => source.linkBackTo(target));
        if (source.reachable && target.reachable) this.#recorder.emit("onCodePathSegmentLoop", source, target, node);
      });
  }

  disconnect(from: OpenSegments, to: OpenSegments): void {
    this.#recorder.change(() => from.forEach((segment, lane) => to[lane].unlinkFrom(segment)));
  }

  /** Tells rules of the segments that have ended and begun since the last call. */
  announce(node: Node): void {
    const { head, path } = this;
    const before = this.#announced;
    if (head === before) return;
    this.#announced = head;
    before.forEach((segment, lane) => {
      if (segment === head[lane]) return;
      this.#recorder.emit(
        segment.reachable ? "onCodePathSegmentEnd" : "onUnreachableCodePathSegmentEnd",
        segment,
        node,
      );
    });
    this.#recorder.schedule(() => (path.currentSegments = head as Segment[]));
    head.forEach((segment, lane) => {
      if (segment === before[lane]) return;
      const event = segment.reachable ? "onCodePathSegmentStart" : "onUnreachableCodePathSegmentStart";
      this.#recorder.emit(event, this.#enter(segment), node);
    });
  }

  /** Running off the end of the code is a return. */
  finish(node: Node): void {
    if (this.#announced[0]?.reachable) this.returns.add(this.#announced);
    this.head = [];
    this.announce(node);
  }

  #segment(previous: Segment[], reachable: boolean): Segment {
    return new Segment(`${this.path.id}_${++this.#segmentCount}`, previous, reachable);
  }

  #enter(segment: Segment): Segment {
    if (segment.enter()) this.#recorder.change(() => segment.linkFromPrevious());
    return segment;
  }

  #exitTo(list: Segment[]): Exit {
    const record = (segment: Segment) => {
      list.push(segment);
      if (!this.#finals.has(segment)) this.path.finalSegments.push(segment);
      this.#finals.add(segment);
    };
    return { add: (place) => this.#recorder.change(() => place.forEach(record)) };
  }
}
