import type { LanguageOptions } from "../../../lint/engine";

type SeverityName = 0 | 1 | 2 | "off" | "warn" | "error";
type Pattern = string | ((file: string) => boolean);

/** One object of a flat config, as users write it. Plugins typed for ESLint fit as they are. */
export interface FlatConfig {
  name?: string;
  basePath?: string;
  files?: (Pattern | Pattern[])[];
  ignores?: Pattern[];
  language?: string;
  languageOptions?: LanguageOptions | Record<string, unknown>;
  linterOptions?: {
    noInlineConfig?: boolean;
    reportUnusedDisableDirectives?: SeverityName | boolean;
    reportUnusedInlineConfigs?: SeverityName;
  };
  processor?: string | object;
  plugins?: Record<string, object>;
  /** A severity, or a list of it and the options. The type is wide so that a config in a variable fits. */
  rules?: Partial<Record<string, number | string | readonly unknown[]>>;
  settings?: Record<string, unknown>;
}
