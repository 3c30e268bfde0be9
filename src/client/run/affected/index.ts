export { AffectedCheck } from "./affected-check";
