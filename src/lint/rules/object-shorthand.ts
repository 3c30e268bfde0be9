import { defineRule, type Comment, type Node, type NodeOf } from "../engine";
import { usesOuterBindings, usesSuper } from "./support/method-bindings";
import { isStringLiteral } from "./support/nodes";
import { optionPattern } from "./support/option-pattern";
import { propertyName } from "./support/property-names";
import { BOOLEAN, objectOf, oneOfLists, STRING } from "./support/schemas";
import { fromMethod, toMethod } from "./support/shorthand-fixes";
import { hasComments } from "./support/tokens";

type Property = NodeOf<"Property">;
type FunctionValue = NodeOf<"FunctionExpression" | "ArrowFunctionExpression">;

const STYLES = ["always", "methods", "properties", "never", "consistent", "consistent-as-needed"] as const;

interface Exceptions {
  avoidQuotes?: boolean;
  avoidExplicitReturnArrows?: boolean;
  ignoreConstructors?: boolean;
  methodsIgnorePattern?: string;
}

const isPlainProperty = (member: Node): member is Property => member.type === "Property" && member.kind === "init";

/** `__proto__: a` sets the prototype, unlike its short forms, so neither can replace the other. */
const isPrototypeKey = (property: Property) => !property.computed && propertyName(property) === "__proto__";

const isShort = ({ shorthand, method }: Property) => shorthand || method;

function couldBeShort(property: Property): boolean {
  const { value } = property;
  if (isPrototypeKey(property)) return false;
  return value.type === "FunctionExpression"
    ? !value.id
    : value.type === "Identifier" && value.name === propertyName(property);
}

function isConstructorName(name: string): boolean {
  const initial = /^[_$\d]*(\p{Letter})/u.exec(name)?.[1];
  return initial !== undefined && initial === initial.toUpperCase();
}

const isTypeCast = ({ type, value }: Comment) => type === "Block" && /^\*[^]*@type/.test(value);

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require or disallow the short forms of properties and methods",
      recommended: false,
      url: "https://eslint.org/docs/latest/rules/object-shorthand",
    },
    fixable: "code",
    reach: "node",
    schema: oneOfLists(
      [{ enum: STYLES }],
      [{ enum: ["always", "methods", "properties"] }, objectOf({ avoidQuotes: BOOLEAN })],
      [
        { enum: ["always", "methods"] },
        objectOf({
          avoidQuotes: BOOLEAN,
          avoidExplicitReturnArrows: BOOLEAN,
          ignoreConstructors: BOOLEAN,
          methodsIgnorePattern: STRING,
        }),
      ],
    ),
    defaultOptions: ["always"] as [style: (typeof STYLES)[number], exceptions?: Exceptions],
    messages: {
      longProperty: "This property repeats its name. Write just `{{name}}`.",
      longMethod: "This function can be a method. Write `name() {}`.",
      shortProperty: "The configured style has no short properties. Write `{{name}}: {{name}}`.",
      shortMethod: "The configured style has no short form for this method. Write `name: function () {}`.",
      mixed: "This object mixes short and long properties. Use one form for all.",
      allLong: "Every property of this object has a short form. Use it for all.",
    },
  },
  create(context) {
    const { sourceCode } = context;
    const [style, exceptions = {}] = context.options;
    const { avoidQuotes, avoidExplicitReturnArrows, ignoreConstructors, methodsIgnorePattern } = exceptions;
    const ignoredMethods = optionPattern("methodsIgnorePattern", methodsIgnorePattern);
    const isAvoided = ({ key }: Property) => avoidQuotes && isStringLiteral(key);

    const isIgnoredMethod = (name: string) =>
      (ignoreConstructors && isConstructorName(name)) || ignoredMethods?.test(name);

    function checkShort(node: Property): void {
      if (node.method && (style === "never" || isAvoided(node))) {
        if (usesSuper(sourceCode, node.value)) return;
        context.report({
          node,
          messageId: "shortMethod",
          fix: () => fromMethod(sourceCode, node, node.value as FunctionValue),
        });
      } else if (style === "never") {
        const name = propertyName(node);
        context.report({
          node,
          messageId: "shortProperty",
          data: { name },
          fix: (fixer) => fixer.insertTextAfter(node.key, `: ${name}`),
        });
      }
    }

    function checkFunction(node: Property, value: FunctionValue): void {
      const name = propertyName(node);
      if (isAvoided(node) || (name !== undefined && isIgnoredMethod(name))) return;
      const canBeMethod =
        value.type === "FunctionExpression"
          ? !value.id
          : avoidExplicitReturnArrows && value.body.type === "BlockStatement" && !usesOuterBindings(sourceCode, value);
      if (canBeMethod) context.report({ node, messageId: "longMethod", fix: () => toMethod(sourceCode, node, value) });
    }

    function checkVariable(node: Property, name: string): void {
      if (node.computed || propertyName(node) !== name || isAvoided(node)) return;
      if (sourceCode.getCommentsInside(node).some(isTypeCast)) return;
      context.report({
        node,
        messageId: "longProperty",
        data: { name },
        fix: (fixer) => (hasComments(sourceCode, node) ? null : fixer.replaceText(node, name)),
      });
    }

    function checkProperty(node: Property): void {
      const { value } = node;
      if (node.parent.type !== "ObjectExpression" || node.kind !== "init" || isPrototypeKey(node)) return;
      if (isShort(node)) checkShort(node);
      else if (value.type === "Identifier") {
        if (style === "always" || style === "properties") checkVariable(node, value.name);
      } else if (value.type === "FunctionExpression" || value.type === "ArrowFunctionExpression") {
        if (style === "always" || style === "methods") checkFunction(node, value);
      }
    }

    function checkConsistency(node: NodeOf<"ObjectExpression">): void {
      const properties = node.properties.filter(isPlainProperty);
      if (properties.every(isShort)) return;
      if (properties.some(isShort)) context.report({ node, messageId: "mixed" });
      else if (style === "consistent-as-needed" && properties.every(couldBeShort)) {
        context.report({ node, messageId: "allLong" });
      }
    }

    return style.startsWith("consistent") ? { ObjectExpression: checkConsistency } : { Property: checkProperty };
  },
});
