import type { Node, Scope } from "../../engine";

// Loaded on first use, since most files never need it.
export const eslintUtils = () =>
  require("@eslint-community/eslint-utils") as typeof import("@eslint-community/eslint-utils");

/** The value of an expression, if it is known without running the program. With a scope, constants are followed. */
export function staticValue(node: Node, scope?: Scope): { value: unknown } | null {
  return eslintUtils().getStaticValue(node as never, scope as never);
}

export function staticString(node: Node, scope?: Scope): string | null {
  return eslintUtils().getStringIfConstant(node as never, scope as never);
}
