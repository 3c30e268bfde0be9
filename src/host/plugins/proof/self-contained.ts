// Shows from its source that a function uses nothing but the linted file. Whatever is not understood fails the proof.
import { isFunction, type Node, type NodeOf, type SourceCode, type Variable } from "../../../lint/engine";
import { constantIn } from "./module-constants";
import { isCalled, isChanged, keyOf, memberOn } from "./syntax";

const words = (list: string) => new Set(list.split(/\s+/));

const PURE_GLOBALS = words(`undefined NaN Infinity Array Boolean Error JSON Map Math Number RegExp Set String TypeError
  WeakMap WeakSet isNaN parseFloat parseInt`);
/** The other functions of `Object` change their argument, or reach its members without naming them. */
const OBJECT_FUNCTIONS = words("keys hasOwn");
const COLLECTIONS = words("Map Set WeakMap WeakSet");
/** They lead to types, to code from the config, to what other rules did, or around the other checks. */
const FORBIDDEN_KEYS = words(`parserServices settings languageOptions parserOptions eslintUsed random constructor
  prototype __proto__ __defineGetter__ __defineSetter__ caller call apply bind`);
const CHANGING_METHODS = words(
  "add clear compile copyWithin delete fill pop push reverse set shift sort splice unshift",
);
const FORBIDDEN_NODES = words(`ThisExpression Super ClassDeclaration ClassExpression ImportExpression MetaProperty
  WithStatement`);

export class ModuleProof {
  /** All nodes, each before those inside it. */
  readonly #nodes: Node[];
  readonly #variables = new Map<Node, Variable | null>();

  constructor({ ast, visitorKeys, scopeManager }: SourceCode) {
    this.#nodes = [ast];
    for (const parent of this.#nodes) {
      const children = (visitorKeys[parent.type] ?? []).flatMap((key) => Reflect.get(parent, key) ?? []);
      for (const child of children) if (child) this.#nodes.push(Object.assign(child, { parent }));
    }
    for (const { identifier, resolved } of scopeManager.scopes.flatMap(({ references }) => references)) {
      this.#variables.set(identifier, resolved?.defs.length ? resolved : null);
    }
  }

  readonly #isGlobal = (node: Node, name: string): boolean =>
    node.type === "Identifier" && node.name === name && this.#variables.get(node) === null;

  /** Checks the function whose text ends at an offset, and all those of the module that it calls. */
  holdsForFunctionEndingAt(end: number, length: number): boolean {
    const nodes = this.#nodes;
    // It can assign to any variable.
    if (nodes.some((node) => this.#isGlobal(node, "eval"))) return false;
    const first = nodes.find((node) => isFunction(node) && node.range[1] === end && node.range[0] >= end - length);
    const functions = new Set(first && [first]);
    for (const owner of functions) {
      for (const node of nodes.filter((each) => contains(owner, each))) {
        const verdict = this.#check(node, owner);
        if (!verdict) return false;
        if (verdict !== true) functions.add(verdict);
      }
    }
    return functions.size > 0;
  }

  /** Whether the node is harmless, or the function that it depends on. */
  #check(node: Node, owner: Node): Node | boolean {
    if (FORBIDDEN_NODES.has(node.type) || (isFunction(node) && Reflect.get(node, "async"))) return false;
    if (node.type === "Identifier") return !this.#variables.has(node) || this.#checkUse(node, owner);
    if (node.type === "MemberExpression") return this.#checkMember(node, owner);
    if (node.type !== "Property" || node.parent.type !== "ObjectPattern") return true;
    const key = keyOf(node);
    return key !== undefined && !FORBIDDEN_KEYS.has(key);
  }

  #checkUse(use: NodeOf<"Identifier">, owner: Node): Node | boolean {
    const variable = this.#variables.get(use);
    if (variable && isInside(variable, owner)) return true;
    if (isChanged(use)) return false;
    // The variables of an enclosing function were filled by a caller that we do not see.
    if (variable) return isAtTop(variable) && constantIn(variable, this.#isGlobal);
    const member = memberOn(use);
    if (member && !isCalled(member)) return false;
    return use.name === "Object" ? !!member && OBJECT_FUNCTIONS.has(keyOf(member) ?? "") : PURE_GLOBALS.has(use.name);
  }

  /** Only what this run of the rule has made may be changed, so nothing is left for the next file to find. */
  #checkMember(member: NodeOf<"MemberExpression">, owner: Node): boolean {
    const key = keyOf(member);
    if (key !== undefined && FORBIDDEN_KEYS.has(key)) return false;
    if (this.#isOwnObject(member.object, owner)) return true;
    if (isChanged(member) || (isCalled(member) && (key === undefined || CHANGING_METHODS.has(key)))) return false;
    if (key !== undefined || this.#isNumber(member.property, owner)) return true;
    const variable = this.#variables.get(member.object);
    return !!variable && !isInside(variable, owner) && constantIn(variable, this.#isGlobal) === true;
  }

  #isOwnObject(node: Node, owner: Node): boolean {
    const isNew = (value: Node) =>
      value.type === "ArrayExpression" ||
      (value.type === "ObjectExpression" && value.properties.every(({ type }) => type === "Property")) ||
      (value.type === "NewExpression" && [...COLLECTIONS].some((name) => this.#isGlobal(value.callee, name)));
    return isNew(node) || this.#onlyHolds(node, owner, isNew);
  }

  #isNumber(node: Node, owner: Node): boolean {
    if (node.type === "BinaryExpression" && node.operator === "+") {
      return this.#isNumber(node.left, owner) && this.#isNumber(node.right, owner);
    }
    const isPlainNumber = (value: Node) =>
      value.type === "UpdateExpression" ||
      (value.type === "Literal" && typeof value.value === "number") ||
      (value.type === "BinaryExpression" && value.operator === "-");
    return isPlainNumber(node) || this.#onlyHolds(node, owner, isPlainNumber);
  }

  /** Whether the node is a variable of the function, and each value that it is given passes the test. */
  #onlyHolds(node: Node, owner: Node, test: (value: Node) => boolean): boolean {
    const variable = this.#variables.get(node);
    if (!variable || !isInside(variable, owner) || variable.defs.some(({ type }) => type !== "Variable")) return false;
    const writes = variable.references.filter((use) => use.isWrite());
    return writes.every(({ identifier: { parent } }) => {
      if (parent.type === "VariableDeclarator") return !!parent.init && test(parent.init);
      return test(parent.type === "AssignmentExpression" && parent.operator === "=" ? parent.right : parent);
    });
  }
}

const contains = ({ range: outer }: Node, { range }: Node) => range[0] >= outer[0] && range[1] <= outer[1];

const isAtTop = ({ scope }: Variable) => scope.block.type === "Program";

/** The name of a function expression belongs to the function, and would outlive a run. */
const isInside = (variable: Variable, owner: Node) =>
  !variable.scope.functionExpressionScope && !isAtTop(variable) && contains(owner, variable.scope.block);
