import type { FixWork, Report } from "../../protocol/report";
import type { FormatOptions } from "./options";

export { wantsColor, type FormatOptions } from "./options";
export { wrap } from "./wrap";
export { formatTiming } from "./timing";

interface Format<Output> {
  fixWork: FixWork;
  load(): (report: Report, options: FormatOptions) => Output;
}

const FORMATS = {
  stylish: {
    fixWork: "screen",
    load: () => (require("./stylish/stylish") as typeof import("./stylish/stylish")).stylish,
  },
  json: { fixWork: "none", load: () => (require("./json") as typeof import("./json")).json },
  sarif: { fixWork: "plan", load: () => (require("./sarif/sarif") as typeof import("./sarif/sarif")).sarif },
  review: { fixWork: "plan", load: () => (require("./review") as typeof import("./review")).review },
  github: { fixWork: "none", load: () => (require("./github") as typeof import("./github")).github },
  gitlab: { fixWork: "none", load: () => (require("./gitlab") as typeof import("./gitlab")).gitlab },
  rdjson: { fixWork: "plan", load: () => (require("./rdjson") as typeof import("./rdjson")).rdjson },
  patch: { fixWork: "apply", load: () => (require("./patch") as typeof import("./patch")).patch },
} satisfies Record<string, Format<string | Uint8Array>>;

export type FormatName = keyof typeof FORMATS;

/** A patch is bytes, because the files in it need not be UTF-8. */
type FormatOutput<Name extends FormatName> = Name extends "patch" ? Uint8Array : string;

export const FORMAT_NAMES = Object.keys(FORMATS) as FormatName[];

export function fixWorkFor(name: FormatName): FixWork {
  return FORMATS[name].fixWork;
}

/** How many problems there are, in how many checked files. */
export function closingCount(report: Report): string {
  return (require("./stylish/summary") as typeof import("./stylish/summary")).closingCount(report);
}

/** The output ends with a line break, or is empty. */
export function formatReport<Name extends FormatName>(
  name: Name,
  report: Report,
  options: FormatOptions = {},
): FormatOutput<Name> {
  return (FORMATS[name] as Format<FormatOutput<Name>>).load()(report, options);
}
