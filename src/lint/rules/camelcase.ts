import { defineRule, type Node, type NodeOf, type Variable } from "../engine";
import { isIdentifier } from "./support/nodes";
import { isAssigned } from "./support/patterns";
import { propertyName } from "./support/property-names";
import { BOOLEAN, objectOf, STRING_SET } from "./support/schemas";

type Name = NodeOf<"Identifier" | "PrivateIdentifier">;

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require camelCase names",
      recommended: false,
      url: "https://eslint.org/docs/latest/rules/camelcase",
    },
    reach: "file",
    schema: [
      objectOf({
        properties: { enum: ["always", "never"] },
        ignoreDestructuring: BOOLEAN,
        ignoreImports: BOOLEAN,
        ignoreGlobals: BOOLEAN,
        allow: STRING_SET,
      }),
    ],
    defaultOptions: [
      {
        properties: "always" as "always" | "never",
        ignoreDestructuring: false,
        ignoreImports: false,
        ignoreGlobals: false,
        allow: [] as string[],
      },
    ],
    messages: { underscore: "`{{name}}` has an underscore between its words. Write it in camelCase." },
  },
  create(context) {
    const { sourceCode } = context;
    const [{ properties, ignoreDestructuring, ignoreImports, ignoreGlobals, allow }] = context.options;
    /** The key and value of `{ a_b }` are two nodes in one place. */
    const reportedOffsets = new Set<number>();

    function isGood(name: string): boolean {
      if (!/[^_]_+[^_]/.test(name) || name === name.toUpperCase()) return true;
      return allow.some((entry) => entry === name || new RegExp(entry, "u").test(name));
    }

    function check(node: Node | null | undefined): void {
      if (!isName(node) || isGood(node.name) || reportedOffsets.has(node.range[0])) return;
      reportedOffsets.add(node.range[0]);
      context.report({
        node,
        messageId: "underscore",
        data: { name: node.type === "Identifier" ? node.name : `#${node.name}` },
      });
    }

    function checkUse(node: NodeOf<"Identifier">): void {
      const { parent } = node;
      if (parent.type === "CallExpression" || parent.type === "NewExpression") return;
      if (parent.type === "AssignmentPattern" && parent.right === node) return;
      if (!(ignoreDestructuring && repeatsKey(node)) && !isImportAttribute(parent, node)) check(node);
    }

    function checkVariable({ name, defs, references }: Variable): void {
      if (isGood(name)) return;
      const definition = defs.find(({ node }) => !node.type.startsWith("TS"));
      if (!definition && (ignoreGlobals || defs.length > 0)) return;
      if (definition) {
        const { name: identifier, node } = defs[0];
        const isImportedName = node.type === "ImportSpecifier" && exportedName(node.imported) === name;
        if (!(ignoreImports && isImportedName) && !(ignoreDestructuring && repeatsKey(identifier))) check(identifier);
      }
      for (const { identifier, init } of references) {
        if (!init) checkUse(identifier);
      }
    }

    function checkKey(member: NodeOf<"Property" | "MethodDefinition" | "PropertyDefinition">): void {
      if (properties === "never" || member.computed || member.parent.type === "ObjectPattern") return;
      if (!isImportAttribute(member, member.key)) check(member.key);
    }

    const checkLabel = ({ label }: NodeOf<"LabeledStatement" | "BreakStatement" | "ContinueStatement">) => check(label);
    const checkExport = ({ exported }: NodeOf<"ExportSpecifier" | "ExportAllDeclaration">) => check(exported);

    return {
      Program() {
        const { scopes, globalScope } = sourceCode.scopeManager;
        for (const scope of scopes) scope.variables.forEach(checkVariable);
        for (const { identifier } of globalScope.through) checkUse(identifier);
      },
      Property: checkKey,
      MethodDefinition: checkKey,
      PropertyDefinition: checkKey,
      MemberExpression(node) {
        if (properties === "always" && !node.computed && isAssigned(node) && !/^(Update|For)/.test(node.parent.type))
          check(node.property);
      },
      LabeledStatement: checkLabel,
      BreakStatement: checkLabel,
      ContinueStatement: checkLabel,
      ExportSpecifier: checkExport,
      ExportAllDeclaration: checkExport,
    };
  },
});

const isName = (node: Node | null | undefined): node is Name =>
  node?.type === "Identifier" || node?.type === "PrivateIdentifier";

const exportedName = (node: NodeOf<"Identifier" | "Literal">) => (node.type === "Identifier" ? node.name : node.value);

/** Whether the identifier is the value of a property of the same name, as in `{ a }` and `{ a: a = 1 }`. */
function repeatsKey(node: NodeOf<"Identifier">): boolean {
  const value = node.parent.type === "AssignmentPattern" ? node.parent : node;
  const property = value.parent;
  return (
    property.type === "Property" &&
    property.value === value &&
    !property.computed &&
    isIdentifier(property.key, node.name)
  );
}

/** Whether the node is a key in the options of `import()`, whose names the host decides. */
function isImportAttribute(property: Node, node: Node): boolean {
  if (property.type !== "Property" || property.computed || (property.key !== node && !property.shorthand)) return false;
  const holder = property.parent.parent;
  if (holder.type === "ImportExpression") return holder.options === property.parent;
  return (
    holder.type === "Property" &&
    holder.value === property.parent &&
    propertyName(holder) !== undefined &&
    isImportAttribute(holder, holder.key)
  );
}
