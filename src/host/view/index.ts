import { reportInputsOfThread, settingsOfThisThread } from "./past-overlay/threads";
import { ProjectView } from "./project-view";
import type { View, ViewOptions } from "./types";

export { reportInputsOfThread };
export { withoutEffects } from "./fix-effects";
export { moduleHooks } from "./reload/es-modules";
export * from "./staged-code";
export type { View, ViewOptions } from "./types";

/** Call it once, after Yarn PnP is set up and before any project code is loaded. */
export const openView = (options: ViewOptions): View => new ProjectView(options);

// The threads that project code starts load this bundle before anything else.
const settings = settingsOfThisThread();
if (settings) reportInputsOfThread(settings);
