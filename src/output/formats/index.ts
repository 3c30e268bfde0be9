import type { FixWork, Report } from "../../protocol/report";
import { github } from "./github";
import { gitlab } from "./gitlab";
import { json } from "./json";
import type { FormatOptions } from "./options";
import { patch } from "./patch";
import { rdjson } from "./rdjson";
import { review } from "./review";
import { sarif } from "./sarif/sarif";
import { stylish } from "./stylish/stylish";

export { wantsColor, type FormatOptions } from "./options";
export { closingCount, oldCountsByRule } from "./stylish/summary";
export { wrap } from "./wrap";
export { formatTiming } from "./timing";

interface Format<Output> {
  fixWork: FixWork;
  format(report: Report, options: FormatOptions): Output;
}

const FORMATS = {
  stylish: { fixWork: "screen", format: stylish },
  json: { fixWork: "none", format: json },
  sarif: { fixWork: "plan", format: sarif },
  review: { fixWork: "plan", format: review },
  github: { fixWork: "none", format: github },
  gitlab: { fixWork: "none", format: gitlab },
  rdjson: { fixWork: "plan", format: rdjson },
  patch: { fixWork: "apply", format: patch },
} satisfies Record<string, Format<string | Uint8Array>>;

export type FormatName = keyof typeof FORMATS;

/** A patch is bytes, because the files in it need not be UTF-8. */
type FormatOutput<Name extends FormatName> = Name extends "patch" ? Uint8Array : string;

export const FORMAT_NAMES = Object.keys(FORMATS) as FormatName[];

export function fixWorkFor(name: FormatName): FixWork {
  return FORMATS[name].fixWork;
}

/** The output ends with a line break, or is empty. */
export function formatReport<Name extends FormatName>(
  name: Name,
  report: Report,
  options: FormatOptions = {},
): FormatOutput<Name> {
  return (FORMATS[name] as Format<FormatOutput<Name>>).format(report, options);
}
