import type TypeScript from "typescript";
import { parseText, type Node, type SourceCode } from "../../lint/engine";
import type { FileLinter } from "./types";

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

type Question<Answer> = (services: TypeServices, sourceCode: SourceCode) => Answer;

/** Asks the type program about a version of a file. There is no answer without a program. */
export type AskTypes = <Answer>(sourceCode: SourceCode, question: Question<Answer>) => Answer | undefined;

export function typesOf({ config, filename }: FileLinter): AskTypes {
  return (sourceCode, question) => {
    const ask = (version: SourceCode) => {
      const services = typeServicesOf(version);
      return services && question(services, version);
    };
    try {
      return ask(sourceCode);
    } catch (error) {
      // TypeScript's native checker answers only for the text that was parsed last.
      const parsed = parseText(sourceCode.text, config, { filename });
      if ("sourceCode" in parsed && parsed.sourceCode) return ask(parsed.sourceCode);
      throw error;
    }
  };
}
