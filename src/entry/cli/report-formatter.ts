import type { FormatOptions } from "../../output/formats";
import type { FixWork, Report } from "../../protocol/report";

export interface ReportFormatter {
  fixWork: FixWork;
  format(report: Report, options: FormatOptions): string | Uint8Array | Promise<string>;
}
