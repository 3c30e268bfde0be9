import { appendTo } from "../../shared/text";
import { defineRule, type Node, type NodeOf, type SourceCode } from "../engine";
import { descendants } from "./support/descendants";
import { removeMember } from "./support/member-removal";
import { isAssigned } from "./support/patterns";

type Member = NodeOf<"MethodDefinition" | "PropertyDefinition">;

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow private class members that are never read",
      recommended: true,
      url: "https://eslint.org/docs/latest/rules/no-unused-private-class-members",
    },
    reach: "node",
    hasSuggestions: true,
    schema: [],
    messages: {
      unused: "`#{{name}}` is declared but never used. Use it or remove it.",
      unread: "`#{{name}}` is given a value that is never read. Use it or remove it.",
      remove: "Remove `#{{name}}`.",
    },
  },
  create: (context) => ({
    ClassBody(body) {
      const { sourceCode } = context;
      const members = privateMembers(body);
      if (members.size === 0) return;
      const uses = privateUses(sourceCode, body);
      for (const [name, member] of members) {
        const users = uses.get(name) ?? [];
        // Writing to an accessor runs code.
        const isAccessor = member.type === "MethodDefinition" && member.kind !== "method";
        if (users.some((user) => isAccessor || !isOnlyWritten(user))) continue;
        const data = { name };
        context.report({
          node: member.key,
          messageId: users.length > 0 ? "unread" : "unused",
          data,
          suggest: users.length > 0 ? [] : [{ messageId: "remove", data, fix: () => removeMember(sourceCode, member) }],
        });
      }
    },
  }),
});

function privateMembers({ body }: NodeOf<"ClassBody">): Map<string, Member> {
  const members = new Map<string, Member>();
  for (const member of body) {
    if (member.type !== "MethodDefinition" && member.type !== "PropertyDefinition") continue;
    if (member.key.type === "PrivateIdentifier") members.set(member.key.name, member);
  }
  return members;
}

/** By name, the expressions such as `a.#b` and `#b in a` in a class, apart from those that an inner class claims. */
function privateUses(sourceCode: SourceCode, body: NodeOf<"ClassBody">): Map<string, Node[]> {
  const uses = new Map<string, Node[]>();
  function add(name: string, user: Node): void {
    appendTo(uses, name, user);
  }

  const isInnerClass = (node: Node): node is NodeOf<"ClassBody"> => node.type === "ClassBody" && node !== body;
  for (const node of descendants(sourceCode, body, isInnerClass)) {
    if (node.type === "PrivateIdentifier" && node.parent.parent !== body) add(node.name, node.parent);
    if (!isInnerClass(node)) continue;
    const claimed = privateMembers(node);
    for (const [name, users] of privateUses(sourceCode, node)) {
      if (!claimed.has(name)) users.forEach((user) => add(name, user));
    }
  }
  return uses;
}

/** An update such as `this.#count++` reads the member, but that matters only if its result is used. */
function isOnlyWritten(user: Node): boolean {
  if (!isAssigned(user)) return false;
  const { parent } = user;
  const isUpdate =
    parent.type === "UpdateExpression" || (parent.type === "AssignmentExpression" && parent.operator !== "=");
  return !isUpdate || parent.parent.type === "ExpressionStatement";
}
