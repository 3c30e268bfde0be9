export { defaultFlatConfig } from "./flat-config";
export { reasonToSkip } from "./skipped-text";
export { softenGuesses } from "./guesses";
