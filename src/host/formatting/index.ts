export { rememberingResults, Unparsable, type Formatter } from "./formatter";
export { Formatters, type FoundFormatter } from "./formatters";
export { isFormatted, planFormat, type FormatPlan, type FormatRequest } from "./plan-format";
export { isPartOfFormat } from "./same-meaning";
