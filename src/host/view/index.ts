import { ProjectView } from "./project-view";
import { isWatchedThread, reportInputsOfThread } from "./staleness/threads";
import type { View, ViewOptions } from "./types";

export { reportInputsOfThread };
export { withoutEffects } from "./fix-effects";
export * from "./staged-code";
export { readsOtherFiles } from "./reads-other-files";
export type { View, ViewOptions } from "./types";

/** Call it once, after Yarn PnP is set up and before any project code is loaded. */
export const openView = (options: ViewOptions): View => new ProjectView(options);

// The threads that project code starts load this bundle before anything else.
if (isWatchedThread()) reportInputsOfThread();
