import type { FileChange } from "../../protocol/messages";
import type { CoveredFile } from "./candidate";
import type { ImportGraph } from "./graph/import-graph";

/** The part of the host's view that records what project code reads. */
export interface ReadRecorder {
  linting<Result>(file: string, work: () => Promise<Result>): Promise<Result>;
  withoutKeeping<Result>(work: () => Promise<Result>): Promise<Result>;
  configInputs(): string[];
}

/** What each step of one request works on. Nothing of it outlives the request. */
export interface AffectedSearch {
  root: string;
  view: ReadRecorder;
  files: ReadonlySet<string>;
  changes: readonly FileChange[];
  candidates: readonly CoveredFile[];
  /** It is built when first asked for. */
  graph(): Promise<ImportGraph>;
}
