import path from "node:path";
import {
  toSeverity,
  type LinterOptions,
  type LintOptions,
  type Processor,
  type ResolvedConfig,
} from "../../lint/engine";

export interface VerifyOptions
  extends
    Partial<Pick<LintOptions, "filename" | "physicalFilename" | "allowInlineConfig" | "disableFixes" | "ruleFilter">>,
    Pick<Processor, "preprocess" | "postprocess"> {
  /** Overrides the config. `true` means "error". */
  reportUnusedDisableDirectives?: boolean | "off" | "warn" | "error";
  /** Which of a processor's named code blocks to lint. Unless given, those whose name ends in `.js`. */
  filterCodeBlock?(filename: string, text: string): boolean;
}

function withLinterOptions(config: ResolvedConfig, { reportUnusedDisableDirectives }: VerifyOptions): ResolvedConfig {
  if (reportUnusedDisableDirectives === undefined) return config;
  const severity = reportUnusedDisableDirectives === true ? 2 : (toSeverity(reportUnusedDisableDirectives) ?? 0);
  const linterOptions: LinterOptions = { ...config.linterOptions, reportUnusedDisableDirectives: severity };
  return { ...config, linterOptions };
}

/** `processor` decides on the blocks, and `filterCodeBlock` on which of them are linted. */
function withProcessor(config: ResolvedConfig, processor: Processor, options: VerifyOptions): ResolvedConfig {
  const { filterCodeBlock = (name) => name.endsWith(".js") } = options;
  const blockTexts = new Map<string, string>();
  return {
    ...config,
    processor: {
      supportsAutofix: processor.supportsAutofix,
      preprocess(text, filename) {
        const blocks = processor.preprocess?.(text, filename) ?? [text];
        blocks.forEach((block, index) => {
          if (typeof block !== "string") blockTexts.set(path.join(filename, `${index}_${block.filename}`), block.text);
        });
        return blocks;
      },
      postprocess: (lists, filename) => processor.postprocess?.(lists, filename) ?? lists.flat(),
    },
    configForBlock(blockFilename) {
      if (!filterCodeBlock(blockFilename, blockTexts.get(blockFilename) ?? "")) return undefined;
      const blockConfig = config.configForBlock?.(blockFilename);
      const { preprocess: _, postprocess: __, ...blockOptions } = options;
      return blockConfig && applyVerifyOptions(blockConfig, blockOptions);
    },
  };
}

/** Folds in the options of `verify` that stand for a part of the config. The config's own processor wins. */
export function applyVerifyOptions(config: ResolvedConfig, options: VerifyOptions): ResolvedConfig {
  const { preprocess, postprocess } = options;
  const given = preprocess || postprocess ? { preprocess, postprocess, supportsAutofix: true } : undefined;
  const processor = config.processor ?? given;
  const overridden = withLinterOptions(config, options);
  return processor ? withProcessor(overridden, processor, options) : overridden;
}
