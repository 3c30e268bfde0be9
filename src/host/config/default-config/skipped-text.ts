import { isMachineWritten, leadingComments } from "../../../shared/text";
import { isFlowWithoutPragma } from "./flow";

const FLOW_PRAGMA = /^[\s/*]*@(?:no)?flow\b/m;

/** Nobody mends a finding in what a tool wrote, and Flow's types would be reported as syntax errors. */
export function reasonToSkip(text: string, place?: { file: string; root: string }): string | undefined {
  const header = leadingComments(text);
  if (isMachineWritten(text, header)) {
    return "the default config skips generated and minified files";
  }
  const isFlow = FLOW_PRAGMA.test(header) || (place && isFlowWithoutPragma(text, place.file, place.root));
  return isFlow ? "it is written in Flow, which needs a config that names a parser" : undefined;
}
