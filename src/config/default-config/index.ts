export { defaultFlatConfig } from "./flat-config";
export { isGeneratedOrMinified } from "./generated-text";
