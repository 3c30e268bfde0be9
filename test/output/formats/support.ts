import { formatReport } from "../../../src/output/formats";
import { checkFile, configOf } from "../../host/fix/support";
import { PROJECT_ROOT } from "../../support/repo";

export const UNCHECKED = { path: "big.js", reason: "it is too large", remedy: "Ignore it." };

/** A report of whole files. `file` is added to each file's report, and `report` to the whole. */
export function reportOf(files, rules, { config, file, report, ...options } = {}) {
  const resolved = configOf(rules, config);
  return {
    root: PROJECT_ROOT,
    cwd: PROJECT_ROOT,
    scope: "lines",
    files: Object.entries(files).map(([name, text]) => ({
      ...checkFile(text, resolved, { name, ...options }),
      ...file,
    })),
    unchecked: [],
    rules: {},
    notices: [],
    ...report,
  };
}

export const parsed = (format, report, options?) => JSON.parse(formatReport(format, report, options));

/** A rule that makes these reports. */
export function reporting(...reports) {
  return {
    meta: { fixable: "code", hasSuggestions: true },
    create: (context) => ({ Program: (node) => reports.forEach((report) => context.report({ node, ...report })) }),
  };
}
