import type TypeScript from "typescript";
import type { SourceCode } from "../../lint/engine";
import { typeServicesOf } from "./type-services";
import { unmatched } from "./unmatched";

/** A type error that the fixed text has and the text before had not. Nothing where no type program is loaded. */
export function findAddedTypeError(before: SourceCode, after: SourceCode): string | undefined {
  const errors = typeErrorsOf(after);
  if (errors.length === 0) return undefined;
  // By code, since a fix can move an old error, or rename what its message quotes.
  const [added] = unmatched(errors, typeErrorsOf(before), ({ code }) => String(code));
  return added && `TS${added.code}`;
}

function typeErrorsOf(sourceCode: SourceCode): readonly TypeScript.Diagnostic[] {
  const services = typeServicesOf(sourceCode);
  return services?.program.getSemanticDiagnostics(services.compilerNodeOf(sourceCode.ast).getSourceFile()) ?? [];
}
