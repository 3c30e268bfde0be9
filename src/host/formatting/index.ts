export { ifParsable, rememberingByText, rememberingResults, Unparsable, type Formatter } from "./formatter";
export { Formatters, type FoundFormatter } from "./formatters";
export { reasonToLeaveAlone } from "./left-alone";
export { planFormat } from "./plan-format";
export { isFormatted } from "./plan-round";
export { isPartOfFormat, meansSameAs } from "./same-meaning";
export type { FormatPlan, Harm } from "./types";
