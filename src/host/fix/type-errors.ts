import type { SourceCode } from "../../lint/engine";
import type { AskTypes } from "./type-services";
import { unmatched } from "./unmatched";

const knownErrors = new WeakMap<SourceCode, string[]>();

/** A type error that the fixed text has and the text before had not. Nothing where no type program is loaded. */
export function findAddedTypeError(before: SourceCode, after: SourceCode, askTypes: AskTypes): string | undefined {
  const errors = errorCodesOf(after, askTypes);
  return errors.length > 0 ? unmatched(errors, errorCodesOf(before, askTypes), String).at(0) : undefined;
}

/** Only the codes, since a fix can move an old error, or rename what its message quotes. */
function errorCodesOf(sourceCode: SourceCode, askTypes: AskTypes): string[] {
  if (!knownErrors.has(sourceCode)) {
    const codes = askTypes(sourceCode, ({ program, compilerNodeOf }, { ast }) =>
      program.getSemanticDiagnostics(compilerNodeOf(ast).getSourceFile()).map(({ code }) => `TS${code}`),
    );
    knownErrors.set(sourceCode, codes ?? []);
  }
  return knownErrors.get(sourceCode)!;
}
