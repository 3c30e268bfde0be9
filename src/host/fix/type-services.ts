import type TypeScript from "typescript";
import type { Node, SourceCode } from "../../lint/engine";

export interface TypeServices {
  program: TypeScript.Program;
  compilerNodeOf(node: Node): TypeScript.Node;
}

interface ParserServices {
  program?: TypeScript.Program | null;
  esTreeNodeToTSNodeMap?: { get(node: object): TypeScript.Node };
}

/** The type program that the parser loaded for a file, if it did. */
export function typeServicesOf(sourceCode: SourceCode): TypeServices | undefined {
  const { program, esTreeNodeToTSNodeMap: compilerNodes } = (sourceCode.parserServices ?? {}) as ParserServices;
  return program && compilerNodes ? { program, compilerNodeOf: (node) => compilerNodes.get(node) } : undefined;
}
