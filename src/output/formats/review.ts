import { reviewRequest } from "../github";
import type { Report } from "../../protocol/report";
import { printableJson } from "../../shared/text";

export function review(report: Report): string {
  return `${printableJson(reviewRequest(report))}\n`;
}
