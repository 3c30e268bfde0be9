import { reviewRequest } from "../github";
import type { Report } from "../report";
import { printableJson } from "../text";

export function review(report: Report): string {
  return `${printableJson(reviewRequest(report))}\n`;
}
