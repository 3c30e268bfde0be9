import type { Report } from "../../protocol/report";
import { printableJson } from "../../shared/text";
import { reviewRequest } from "../github";

export function review(report: Report): string {
  return `${printableJson(reviewRequest(report))}\n`;
}
