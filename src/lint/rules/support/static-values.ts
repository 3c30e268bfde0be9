import { getStringIfConstant, getStaticValue } from "@eslint-community/eslint-utils";
import type { Node, Scope } from "../../engine";

/** The value of an expression, if it is known without running the program. With a scope, constants are followed. */
export function staticValue(node: Node, scope?: Scope): { value: unknown } | null {
  return getStaticValue(node as never, scope as never);
}

export function staticString(node: Node, scope?: Scope): string | null {
  return getStringIfConstant(node as never, scope as never);
}
