import path from "node:path";
import { fromFlatConfigs, type FlatConfig } from "../../host/config";
import {
  lintText,
  verifyAndFix,
  type LintMessage,
  type LintResult,
  type ResolvedConfig,
  type SourceCode,
  type SuppressedMessage,
} from "../../lint/engine";
import { applyVerifyOptions, type VerifyOptions } from "./verify-options";

export interface FixOptions extends VerifyOptions {
  /** Which problems to fix. All of them unless given. */
  fix?: boolean | ((message: LintMessage) => boolean);
}

export interface FixReport {
  fixed: boolean;
  output: string;
  /** The problems that `output` still has. */
  messages: LintMessage[];
}

type Config = FlatConfig | readonly FlatConfig[] | null;

/** Text with no filename gets the config of a JavaScript file. */
const UNNAMED_FILE = "__placeholder__.js";

function toOptions<Options>(filenameOrOptions: string | Options | undefined): Partial<Options> & VerifyOptions {
  return (
    typeof filenameOrOptions === "string" ? { filename: filenameOrOptions } : (filenameOrOptions ?? {})
  ) as object;
}

function noConfigFor(filename: string): LintResult {
  const message = `No matching configuration found for ${filename}.`;
  return { messages: [{ ruleId: null, severity: 1, message, line: 0, column: 0 }], suppressed: [] };
}

/** A config that takes its syntax tree and scopes from `sourceCode` and does not parse. */
function reusingTree(config: ResolvedConfig, sourceCode: SourceCode): ResolvedConfig {
  const { ast, scopeManager, visitorKeys, parserServices: services } = sourceCode;
  const parser = { parseForESLint: () => ({ ast, scopeManager, visitorKeys, services }) };
  return { ...config, languageOptions: { ...config.languageOptions, parser } };
}

/** Lints text against flat configs, as ESLint's class of the same name does. It reads no config file. */
export class Linter {
  readonly #cwd: string;
  #last: LintResult | undefined;

  /** Patterns in configs start from `cwd`, and core rules come from the ESLint installed there, if there is one. */
  constructor({ cwd = process.cwd() }: { cwd?: string } = {}) {
    this.#cwd = path.resolve(cwd);
  }

  verify(source: string | SourceCode, config?: Config, filenameOrOptions?: string | VerifyOptions): LintMessage[] {
    return this.#prepare(config, toOptions(filenameOrOptions))(source);
  }

  /** Applies fixes, for up to 10 passes. */
  verifyAndFix(text: string, config?: Config, filenameOrOptions?: string | FixOptions): FixReport {
    const { fix = true, ...options } = toOptions(filenameOrOptions);
    return verifyAndFix(text, this.#prepare(config, options), typeof fix === "function" ? fix : () => fix);
  }

  /** The text last linted, if it parsed. */
  getSourceCode(): SourceCode | null {
    return this.#last?.sourceCode ?? null;
  }

  /** The problems that directive comments silenced in the text last linted. */
  getSuppressedMessages(): SuppressedMessage[] {
    return this.#last?.suppressed ?? [];
  }

  #prepare(config: Config | undefined, options: VerifyOptions): (source: string | SourceCode) => LintMessage[] {
    const { physicalFilename, allowInlineConfig, disableFixes, ruleFilter } = options;
    const cwd = this.#cwd;
    const filename = options.filename || "<input>";
    const matched = fromFlatConfigs(config, cwd).configFor(options.filename || UNNAMED_FILE);
    const resolved = matched && applyVerifyOptions(matched, options);
    const lintOptions = { filename, physicalFilename, cwd, allowInlineConfig, disableFixes, ruleFilter };

    const lint = (source: string | SourceCode): LintResult => {
      if (!resolved) return noConfigFor(filename);
      if (typeof source === "string") return lintText(source, resolved, lintOptions);
      const text = source.hasBOM ? `\uFEFF${source.text}` : source.text;
      return lintText(text, resolved.processor ? resolved : reusingTree(resolved, source), lintOptions);
    };
    return (source) => (this.#last = lint(source)).messages;
  }
}
