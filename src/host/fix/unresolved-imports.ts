import type { Node, SourceCode } from "../../lint/engine";
import { typeServicesOf } from "./type-services";

/** `SymbolFlags.Alias`. The compiler is the project's own, so we cannot import it. */
const ALIAS = 2 ** 21;

/** The first module that a file takes names from, and whose types the compiler cannot find. They all become `any`. */
export function findUnresolvedImport(sourceCode: SourceCode): string | undefined {
  const services = typeServicesOf(sourceCode);
  if (!services) return undefined;
  const checker = services.program.getTypeChecker();
  const symbolAt = (node: Node) => checker.getSymbolAtLocation(services.compilerNodeOf(node));
  // A package's entry point can resolve, and still export names from files that are not built yet.
  const leadsNowhere = (name: Node) => {
    const symbol = symbolAt(name);
    return symbol !== undefined && (symbol.flags & ALIAS) !== 0 && !checker.getAliasedSymbol(symbol).declarations;
  };

  for (const statement of sourceCode.ast.body) {
    if (statement.type === "ImportDeclaration" && statement.specifiers.length > 0) {
      const { source, specifiers } = statement;
      if (!symbolAt(source) || specifiers.some(({ local }) => leadsNowhere(local))) return String(source.value);
    } else if ((statement.type as string) === "TSImportEqualsDeclaration") {
      const { id, moduleReference } = statement as unknown as { id: Node; moduleReference: Node };
      if (leadsNowhere(id)) return sourceCode.getText(moduleReference);
    }
  }
  return undefined;
}
