import { existsSync } from "node:fs";
import { version } from "../../../package.json";
import { runDoctor } from "../../client/doctor";
import { printable } from "../../shared/text";
import type { Arguments } from "./arguments";
import { fitted, logWithTime, type Terminal } from "./terminal";

export const DOCTOR = "doctor";

const DOCTOR_FLAGS = ["base", "config", "debug", "color", "no-color"];

/** Scripts from before the command may pass a path of that name, even one that only git has, with their options. */
export function asksForDoctor({ firstWord, flags }: Arguments): boolean {
  return firstWord === DOCTOR && !existsSync(DOCTOR) && Object.keys(flags).every((flag) => DOCTOR_FLAGS.includes(flag));
}

export function doctorCommand({ positionals, flags }: Arguments, terminal: Terminal): Promise<number> {
  return runDoctor({
    paths: positionals.slice(1),
    base: flags.base,
    config: flags.config,
    debug: flags.debug ? logWithTime : undefined,
    version,
    print: (lines) => terminal.print(fitted(`${lines.map(printable).join("\n")}\n`, process.stdout)),
  });
}
