// What the command explains. It has a bundle of its own, so that a run that lints does not load it.
export { helpText } from "./help";

export function describeRules(id: string | undefined, columns?: number): string {
  return (require("./rules") as typeof import("./rules")).describeRules(id, columns);
}
