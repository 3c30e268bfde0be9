import type { ResolvedConfig } from "../../lint/engine";
import type { RuleInfo } from "../../protocol/report";
import { messageOf, UserError } from "../../shared/errors";
import { Unparsable, type Formatter } from "./formatter";
import { majorOf, type Options, type Prettier } from "./installed-prettier";

const RULE: RuleInfo = {
  description: "Require code to be formatted with the project's Prettier",
  url: "https://prettier.io/docs/",
  type: "layout",
};

export function createPrettierFormatter(prettier: Prettier, options: Options, path: string): Formatter {
  async function formatWith(chosen: Options, text: string): Promise<string> {
    try {
      return await prettier.format(text, chosen);
    } catch (cause) {
      throw describeFailure(cause, path);
    }
  }

  async function formatWithoutPlugins(text: string): Promise<string> {
    try {
      return await formatWith({ ...options, plugins: [], pluginSearchDirs: false }, text);
    } catch (error) {
      if (error instanceof Unparsable) throw error;
      // The language itself comes from a plugin.
      return formatWith(options, text);
    }
  }

  return {
    name: "Prettier",
    ruleId: "prettier",
    rule: RULE,
    ignoreList: ".prettierignore",
    path,
    tabWidth: options.tabWidth ?? 2,
    format: (text) => formatWith(options, text),
    // Prettier 2 also loads the plugins that it finds installed.
    ...((options.plugins?.length || majorOf(prettier) === 2) && { formatWithoutPlugins }),
    async parse(text) {
      try {
        return await prettier.__debug?.parse?.(text, options);
      } catch {
        return undefined;
      }
    },
    // In Markdown, a processor shows rules only the code blocks.
    isRunByRule: (config) => hasPrettierRule(config) && !(config.processor && options.parser === "markdown"),
  };
}

function hasPrettierRule({ rules }: ResolvedConfig): boolean {
  return [...rules].some(
    ([ruleId, { module }]) =>
      /^prettier(-vue)?\/prettier$/.test(ruleId) || String(module.meta?.docs?.url).includes("/eslint-plugin-prettier"),
  );
}

function describeFailure(cause: unknown, path: string): Error {
  const [reason] = messageOf(cause).trim().split("\n");
  const { loc } = (cause ?? {}) as { loc?: { start?: { line?: number; column?: number } } };
  if (loc || cause instanceof SyntaxError) {
    const place = { line: Math.max(loc?.start?.line ?? 1, 1), column: Math.max(loc?.start?.column ?? 1, 1) };
    return new Unparsable(reason.replace(/ \(\d+:\d+\)$/, ""), place);
  }
  return new UserError(`Prettier failed on ${path}: ${reason}`, {
    remedy: "Check Prettier's config and plugins, or list the file in .prettierignore.",
    cause,
  });
}
