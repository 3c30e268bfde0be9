import path from "node:path";
import type { LintMessage, SuppressedMessage } from "../../protocol/report";
import { messageOf, UserError } from "../../shared/errors";
import { toParseError } from "./javascript/parse";
import { fatalMessage, lintFile } from "./lint-file";
import type { Processor, ResolvedConfig } from "./types/config";
import type { LintOptions, LintResult } from "./types/lint";

type Block = ReturnType<NonNullable<Processor["preprocess"]>>[number];

function lintBlocks(text: string, processor: Processor, config: ResolvedConfig, options: LintOptions): LintMessage[] {
  const { filename, physicalFilename = filename } = options;
  let blocks: Block[];
  try {
    blocks = processor.preprocess?.(text, filename) ?? [text];
  } catch (error) {
    return [fatalMessage("Preprocessing", toParseError(error), config)];
  }

  // A block has offsets of its own, so the changed ranges say nothing about it.
  const disableFixes = options.disableFixes || !processor.supportsAutofix;
  const inBlock = { ...options, physicalFilename, disableFixes, focus: undefined };
  const lists = blocks.map((block, index) => {
    if (typeof block === "string") return lintFile(block, config, inBlock).messages;
    const blockName = path.join(filename, `${index}_${block.filename}`);
    const blockConfig = config.configForBlock ? config.configForBlock(blockName) : config;
    if (!blockConfig) return [];
    const named = { ...inBlock, filename: blockName };
    const isSameFile = block.text === text && path.extname(blockName) === path.extname(filename);
    if (isSameFile || !config.configForBlock) return lintFile(block.text, config, named).messages;
    return lintAny(block.text, blockConfig, named).messages;
  });

  try {
    return processor.postprocess ? processor.postprocess(lists, filename) : lists.flat();
  } catch (cause) {
    throw new UserError(`The processor crashed on ${filename}: ${messageOf(cause)}`, {
      remedy: "Update the processor's package or report this to its authors. Until then, ignore this file.",
      cause,
    });
  }
}

function lintAny(text: string, config: ResolvedConfig, options: LintOptions): ReturnType<typeof lintFile> {
  const { processor } = config;
  return processor ? { messages: lintBlocks(text, processor, config, options) } : lintFile(text, config, options);
}

const isSuppressed = (message: LintMessage): message is SuppressedMessage => "suppressions" in message;

/** Lints one file's text, which may start with a BOM. */
export function lintText(text: string, config: ResolvedConfig, options: LintOptions): LintResult {
  const { messages, ...parsed } = lintAny(text, config, options);
  return {
    messages: messages.filter((each) => !isSuppressed(each)),
    suppressed: messages.filter(isSuppressed),
    ...parsed,
  };
}
