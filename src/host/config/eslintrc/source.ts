import type { ConfigFlags } from "../../../protocol/messages";
import type { Toolchain } from "../rule-lookup/rule-finder";
import type { Dictionary } from "../values";

export interface EslintrcSource {
  /** Where ESLint would be run from, which is where it reads `.eslintignore`. */
  cwd: string;
  /** A folder above it, whose `.eslintignore` a run from `runFolder` obeys too. */
  outerIgnoreFolder?: string;
  runFolder: string;
  flags: ConfigFlags;
  /** `--config`, which goes on top of the cascade. */
  configFile?: string;
  /** Whether `.eslintrc*` files are looked for. */
  cascades: boolean;
  /** `--rule`. */
  rules?: Dictionary<unknown[]>;
  toolchain: Toolchain;
}
