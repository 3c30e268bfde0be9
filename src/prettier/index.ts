export { formatterFor, Unparsable, type Formatter } from "./formatter";
export { planFormat, type FormatPlan, type FormatRequest } from "./plan-format";
