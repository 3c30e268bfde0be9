import path from "node:path";
import type { LanguageOptions, ResolvedConfig } from "../../lint/engine";
import { typescriptParser } from "../../lint/typescript";
import { cached, mergeDeep } from "./values";

export const isTypeScriptFile = (file: string) => /\.(?:[cm]?ts|tsx)$/.test(file);

const forTypeScript = (options: LanguageOptions): LanguageOptions => ({
  ...options,
  parser: typescriptParser,
});

const forJsx = (options: LanguageOptions) => mergeDeep({ parserOptions: { ecmaFeatures: { jsx: true } } }, options);

/** A config that covers TypeScript or JSX files and names no parser would give nothing but parse errors for them. */
export function createParserFallback(): (config: ResolvedConfig, file: string) => ResolvedConfig {
  const variants = new Map<typeof forTypeScript, Map<ResolvedConfig, ResolvedConfig>>();
  return (config, file) => {
    if (config.language || config.processor || config.languageOptions.parser) return config;
    const adapt = isTypeScriptFile(file) ? forTypeScript : path.extname(file) === ".jsx" ? forJsx : undefined;
    if (!adapt) return config;
    const adapted = cached(variants, adapt, () => new Map());
    return cached(adapted, config, () => ({ ...config, languageOptions: adapt(config.languageOptions) }));
  };
}
