import path from "node:path";
import { UNNAMED_TEXT, type FileReport, type Report } from "../../protocol/report";
import { decodeSource, printableJson } from "../../shared/text";
import { asFailedFile, asItStands, isFixable } from "./findings";

/** ESLint's result array. */
export function json({ root, files, unchecked }: Report): string {
  const results = [...files.map(asItStands), ...unchecked.map(asFailedFile)].map((file) => resultOf(root, file));
  return `${printableJson(results)}\n`;
}

function resultOf(root: string, file: FileReport): object {
  const { findings, fixed } = file;
  const errors = findings.filter(({ severity }) => severity === 2);
  const warnings = findings.filter(({ severity }) => severity !== 2);
  return {
    filePath: file.path === UNNAMED_TEXT ? file.path : path.resolve(root, file.path),
    messages: findings,
    suppressedMessages: file.suppressed,
    errorCount: errors.length,
    fatalErrorCount: errors.filter(({ fatal }) => fatal).length,
    warningCount: warnings.length,
    fixableErrorCount: errors.filter(isFixable).length,
    fixableWarningCount: warnings.filter(isFixable).length,
    ...((fixed || findings.length > 0) && { [fixed ? "output" : "source"]: withBom(file) }),
    usedDeprecatedRules: file.deprecatedRules ?? [],
  };
}

function withBom({ bytes, text }: FileReport): string {
  return decodeSource(bytes.subarray(0, 3)).hasBom ? `\uFEFF${text}` : text;
}
