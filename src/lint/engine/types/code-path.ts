/** A stretch of code that runs from start to end without a branch. */
export interface CodePathSegment {
  readonly id: string;
  readonly reachable: boolean;
  /** Reachable neighbours only. */
  readonly nextSegments: CodePathSegment[];
  readonly prevSegments: CodePathSegment[];
  readonly allNextSegments: CodePathSegment[];
  readonly allPrevSegments: CodePathSegment[];
  isLoopedPrevSegment(segment: CodePathSegment): boolean;
}

export type CodePathOrigin = "program" | "function" | "class-field-initializer" | "class-static-block";

export type SegmentVisitor = (segment: CodePathSegment, controller: { skip(): void; break(): void }) => void;

/** The ways through one program, function, class field initializer or static block. */
export interface CodePath {
  readonly id: string;
  readonly origin: CodePathOrigin;
  readonly upper: CodePath | null;
  readonly childCodePaths: CodePath[];
  readonly initialSegment: CodePathSegment;
  readonly finalSegments: CodePathSegment[];
  readonly returnedSegments: CodePathSegment[];
  readonly thrownSegments: CodePathSegment[];
  /** @deprecated Track `onCodePathSegmentStart` and `onCodePathSegmentEnd`. */
  readonly currentSegments: CodePathSegment[];
  traverseSegments(visit: SegmentVisitor): void;
  traverseSegments(options: { first?: CodePathSegment; last?: CodePathSegment }, visit: SegmentVisitor): void;
}
