import type { ResolvedConfig } from "../../lint/engine";
import type { Job, JobSettings } from "../../protocol/messages";
import type { ErrorCounts, HeldBack } from "../../protocol/report";
import type { SourceText } from "../../shared/text";

/** A job, with all that its config says about its file. */
export interface Task<Kind extends Job = Job> {
  job: Kind;
  settings: JobSettings;
  config: ResolvedConfig;
  source: SourceText;
  filename: string;
  /** From `eslint-suppressions.json`. */
  allowedErrors?: ErrorCounts;
  /** Rules whose fixes are not applied, because the formatter undoes them. */
  heldBackRules?: ReadonlyMap<string | null, HeldBack>;
  timing?: Record<string, number>;
}
