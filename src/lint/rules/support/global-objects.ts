import type { Node, NodeOf } from "../../engine";
import { unchain } from "./nodes";
import { propertyName } from "./property-names";

/** The identifier that a member access starts from, if it has the form `window.x` or `window.window.x`. */
export function globalObjectOf(member: NodeOf<"MemberExpression">, names: string[]): NodeOf<"Identifier"> | undefined {
  const path: (string | undefined)[] = [];
  let object: Node = unchain(member.object);
  for (; object.type === "MemberExpression"; object = unchain(object.object)) path.push(propertyName(object));
  if (object.type !== "Identifier") return undefined;
  const { name } = object;
  return names.includes(name) && path.every((step) => step === name) ? object : undefined;
}
