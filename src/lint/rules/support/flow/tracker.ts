import type { CodePath, CodePathListeners, CodePathSegment, Node } from "../../../engine";

interface FlowHooks<State> {
  start(node: Node, codePath: CodePath): State;
  enterSegment?(state: State, segment: CodePathSegment): void;
  end?(state: State, codePath: CodePath): void;
}

/** Follows the traversal through code paths, and keeps a state for each. Spread `listeners` into the rule's own. */
export class FlowTracker<State = undefined> {
  readonly listeners: CodePathListeners;
  readonly #stack: { state: State; segments: readonly CodePathSegment[] }[] = [];

  constructor(hooks?: FlowHooks<State>) {
    const stack = this.#stack;
    this.listeners = {
      onCodePathStart: (codePath, node) => stack.push({ state: hooks?.start(node, codePath) as State, segments: [] }),
      onCodePathEnd(codePath) {
        const { state } = stack.pop()!;
        hooks?.end?.(state, codePath);
      },
      onCodePathSegmentStart: (segment) => {
        stack.at(-1)!.segments = [...this.segments, segment];
        hooks?.enterSegment?.(this.state, segment);
      },
      onCodePathSegmentEnd: (segment) => (stack.at(-1)!.segments = this.segments.filter((other) => other !== segment)),
    };
  }

  /** The state of the innermost code path. */
  get state(): State {
    return this.#stack.at(-1)!.state;
  }

  /** The reachable segments that the traversal is in: none in dead code, several in `finally`. Safe to keep. */
  get segments(): readonly CodePathSegment[] {
    return this.#stack.at(-1)!.segments;
  }

  get isReachable(): boolean {
    return this.segments.length > 0;
  }
}

/** The starting segments, and all that `neighbours` leads to from them. */
export function spread(
  starts: Iterable<CodePathSegment>,
  neighbours: (segment: CodePathSegment) => readonly CodePathSegment[],
): Set<CodePathSegment> {
  const reached = new Set(starts);
  for (const segment of reached) {
    for (const neighbour of neighbours(segment)) reached.add(neighbour);
  }
  return reached;
}
