// What the command explains. It has a bundle of its own, so that a run that lints does not load it.
export { helpText } from "./help";
export { describeRules } from "./rules";
