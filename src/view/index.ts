import { decodeSource } from "../text";
import { overlayForTypeChecker } from "./overlay";
import type { View, ViewOptions } from "./types";

export { readsOtherFiles } from "./reads-other-files";
export type { Differences, View, ViewOptions } from "./types";

/** Call it once, before any project code is loaded. */
export function openView(_options: ViewOptions): View {
  let hasRun = false;
  return {
    show(differences) {
      hasRun = true;
      overlayForTypeChecker(
        new Map([...differences].map(([file, bytes]) => [file, bytes && decodeSource(bytes).text])),
      );
      return undefined;
    },
    answering: (work) => work(),
    loadingConfig: (work) => work(),
    linting: (_file, work) => work(),
    withoutKeeping: (work) => work(),
    findStaleInput: () => (hasRun ? "its inputs were not recorded" : undefined),
    afterRun() {},
    configInputs: () => [],
  };
}
