import { UserError } from "../errors";
import type { Flags } from "./arguments";

export function maxWarningsOf({ "max-warnings": limit = "-1" }: Flags): number {
  if (limit === "-1") return Infinity;
  if (/^\d+$/.test(limit)) return Number(limit);
  throw new UserError(`Cannot read --max-warnings "${limit}".`, { remedy: "Give a whole number, or -1 for no limit." });
}
