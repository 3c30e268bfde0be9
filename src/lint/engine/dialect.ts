import type { Dialect } from "./types/config";

/** Whether the project's ESLint is older than a release. With none installed, the last of its major stands in. */
export function predates(
  { major, minorAndPatch = [Infinity, 0] }: Dialect,
  ...release: [number, number, number]
): boolean {
  return (major - release[0] || minorAndPatch[0] - release[1] || minorAndPatch[1] - release[2]) < 0;
}
