import type { Node } from "../../engine";
import { isIdentifier, isPlainTemplate, unchain } from "./nodes";

/** The string that a literal, or a template with no `${}`, becomes as a property key. */
export function literalText(node: Node): string | undefined {
  if (node.type === "Literal") {
    return "regex" in node && node.regex ? `/${node.regex.pattern}/${node.regex.flags}` : String(node.value);
  }
  return isPlainTemplate(node) ? (node.quasis[0].value.cooked ?? undefined) : undefined;
}

/** The name that a member access, object property or class member spells out. Private and dynamic ones have none. */
export function propertyName(member: Node): string | undefined {
  const node = unchain(member) as Node & { key?: Node; computed?: boolean };
  const key = node.type === "MemberExpression" ? node.property : node.key;
  if (!key) return undefined;
  return key.type === "Identifier" && !node.computed ? key.name : literalText(key);
}

/** Whether the node is `object.property` in any spelling, such as `object?.["property"]`. */
export function isMemberAccess(member: Node, object: string, property: string): boolean {
  const node = unchain(member);
  return node.type === "MemberExpression" && isIdentifier(node.object, object) && propertyName(node) === property;
}

/** Whether two expressions name the same variable, property or literal, with nothing to evaluate on the way. */
export function isSameReference(first: Node, second: Node): boolean {
  const [a, b] = [unchain(first), unchain(second)];
  if (a.type !== b.type) return false;
  switch (a.type) {
    case "ThisExpression":
    case "Super":
      return true;
    case "Identifier":
    case "PrivateIdentifier":
      return a.name === (b as typeof a).name;
    case "Literal":
      return typeof a.value === typeof (b as typeof a).value && literalText(a) === literalText(b);
    case "MemberExpression": {
      const other = b as typeof a;
      if (!isSameReference(a.object, other.object)) return false;
      const name = propertyName(a);
      if (name !== undefined) return name === propertyName(other);
      return a.computed === other.computed && isSameReference(a.property, other.property);
    }
    default:
      return false;
  }
}
