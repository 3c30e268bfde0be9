import type { FileChange } from "../../protocol/messages";
import type { Resolver } from "../../shared/import-scan";
import type { View } from "../view";
import type { CoveredFile } from "./covered-file";
import type { ImportGraph } from "./graph/import-graph";

/** What each step of one request works on. Nothing of it outlives the request. */
export interface AffectedSearch {
  root: string;
  /** The project's, from the root. */
  folder: string;
  view: Pick<View, "linting" | "loadingConfig" | "withoutKeeping" | "configReads">;
  /** Those of the new side. */
  files: ReadonlySet<string>;
  /** Those and the deleted ones. */
  filesOfBothSides: ReadonlySet<string>;
  realPaths: ReadonlyMap<string, string>;
  changes: readonly FileChange[];
  candidates: readonly CoveredFile[];
  /** A file's text on the new side. It is empty if the file cannot be read. */
  textOf(file: string): string;
  /** These two are built when first asked for. */
  resolver(): Resolver;
  graph(): Promise<ImportGraph>;
}
