// Describes the type that is inferred from a function body, so that two programs can be compared. A named type stands
// for itself: a change to it is followed through the names that the body uses.
import type ts from "typescript";
import type { Compiler } from "./compiler";
import { docTagsBefore } from "./signature";

/** A larger type is taken to have changed. This also ends a type that contains itself. */
const MAX_PARTS = 400;

class Indescribable extends Error {}

/** Nothing if we cannot be sure that equal descriptions mean equal types. */
export function describeInferredType(ts: Compiler, checker: ts.TypeChecker, body: ts.Node): string | undefined {
  try {
    return new Describer(ts, checker).inferredFrom(body.parent as ts.SignatureDeclaration);
  } catch (error) {
    if (error instanceof Indescribable) return undefined;
    throw error;
  }
}

class Describer {
  #parts = 0;

  constructor(
    private readonly ts: Compiler,
    private readonly checker: ts.TypeChecker,
  ) {}

  inferredFrom(owner: ts.SignatureDeclaration): string {
    const { ts, checker } = this;
    const isValue = (node: ts.Node) => ts.isVariableDeclaration(node) || ts.isPropertyDeclaration(node);
    const isMember = ts.isClassElement(owner) && ts.isClassDeclaration(owner.parent);
    const hasNoContext = isValue(owner.parent) ? !owner.parent.type : ts.isExportAssignment(owner.parent);
    if (ts.isFunctionDeclaration(owner) || isMember || hasNoContext) {
      return this.#result(checker.getSignatureFromDeclaration(owner) ?? this.#giveUp());
    }
    // A callback's type depends on the call around it, so ask for the type of the whole value.
    const value = ts.findAncestor(owner, isValue);
    if (!value || value.type || !ts.isIdentifier(value.name)) this.#giveUp();
    return this.#type(checker.getTypeAtLocation(value.name));
  }

  #giveUp(): never {
    throw new Indescribable();
  }

  #types(types: readonly ts.Type[] = []): string[] {
    return types.map((type) => this.#type(type));
  }

  #type(type: ts.Type): string {
    const { ts, checker } = this;
    if (++this.#parts > MAX_PARTS) this.#giveUp();
    const { intrinsicName, freshType } = type as { intrinsicName?: string; freshType?: ts.Type };
    if (type.aliasSymbol) return `${this.#name(type.aliasSymbol)}<${this.#types(type.aliasTypeArguments)}>`;
    if (intrinsicName) return intrinsicName;
    // A fresh literal is one that widens in `let`.
    const freshness = freshType === type ? "fresh" : "";
    if (type.flags & (ts.TypeFlags.EnumLike | ts.TypeFlags.UniqueESSymbol)) return this.#name(type.symbol) + freshness;
    if (type.isLiteral()) return JSON.stringify(type.value) + freshness;
    if (type.isUnion()) return `(${this.#types(type.types).sort().join("|")})`;
    if (type.isIntersection()) return `(${this.#types(type.types).join("&")})`;
    if (type.flags & ts.TypeFlags.TypeParameter) return `parameter ${this.#name(type.symbol)}`;
    if (!(type.flags & ts.TypeFlags.Object)) this.#giveUp();

    const { objectFlags, target } = type as ts.TupleTypeReference;
    if (objectFlags & ts.ObjectFlags.Reference) {
      const isTuple = target.objectFlags & ts.ObjectFlags.Tuple;
      const name = isTuple ? `tuple ${target.readonly} ${target.elementFlags}` : this.#name(type.symbol);
      return `${name}<${this.#types(checker.getTypeArguments(type as ts.TypeReference))}>`;
    }
    if (objectFlags & ts.ObjectFlags.ClassOrInterface) return this.#name(type.symbol);
    if (!(objectFlags & ts.ObjectFlags.Anonymous)) this.#giveUp();
    const { Class, Enum, ValueModule } = ts.SymbolFlags;
    return type.symbol?.flags & (Class | Enum | ValueModule)
      ? `typeof ${this.#name(type.symbol)}`
      : this.#members(type);
  }

  /** Only for what is declared outside of any body or class expression, where its own signature is compared. */
  #name(symbol: ts.Symbol | undefined): string {
    const { ts } = this;
    const names: string[] = [];
    const declaration = symbol?.declarations?.[0] ?? this.#giveUp();
    for (let node: ts.Node = declaration; !ts.isSourceFile(node); node = node.parent) {
      const isBody = (node.parent as ts.FunctionLikeDeclaration).body === node && !ts.isModuleDeclaration(node.parent);
      if (isBody || ts.isClassExpression(node)) this.#giveUp();
      names.push((node as ts.NamedDeclaration).name?.getText() ?? "");
    }
    return `${declaration.getSourceFile().fileName}#${names.join(".")}`;
  }

  #members(type: ts.Type): string {
    const { checker } = this;
    const indexes = checker.getIndexInfosOfType(type);
    return `{${[
      this.#written(type.symbol?.declarations?.[0]),
      ...type.getProperties().map((property) => this.#symbol(property)),
      ...type.getCallSignatures().map((signature) => this.#signature(signature)),
      ...type.getConstructSignatures().map((signature) => `new ${this.#signature(signature)}`),
      ...indexes.map((index) => `${index.isReadonly}[${this.#types([index.keyType, index.type])}]`),
    ]}}`;
  }

  #symbol(symbol: ts.Symbol): string {
    const written = symbol.declarations?.map((declaration) => this.#written(declaration));
    // `as const` makes a property read-only with no modifier to show for it.
    const checkFlags = (this.ts as unknown as { getCheckFlags(symbol: ts.Symbol): number }).getCheckFlags(symbol);
    const type = this.#type(this.checker.getTypeOfSymbol(symbol));
    return `${symbol.name} ${symbol.flags} ${checkFlags} ${written}: ${type}`;
  }

  /** What rules read from a declaration itself: where and how it is written, and its doc tags. */
  #written(declaration: ts.Declaration | undefined): string {
    if (!declaration) return "";
    const file = declaration.getSourceFile();
    const { initializer, questionToken, dotDotDotToken } = declaration as ts.ParameterDeclaration;
    const value = initializer && (this.ts.isFunctionLike(initializer) ? initializer.kind : "value");
    const tags = this.ts.getJSDocTags(declaration).map((tag) => tag.getText());
    const modifiers = this.ts.getCombinedModifierFlags(declaration);
    const docs = [...tags, ...docTagsBefore(declaration, file)];
    return [
      file.fileName,
      declaration.kind,
      modifiers,
      value,
      questionToken?.kind,
      dotDotDotToken?.kind,
      ...docs,
    ].join();
  }

  #signature(signature: ts.Signature): string {
    if (signature.typeParameters) this.#giveUp();
    const { thisParameter } = signature as { thisParameter?: ts.Symbol };
    const parameters = [...(thisParameter ? [thisParameter] : []), ...signature.parameters];
    const written = this.#written(signature.declaration);
    return `${written}(${parameters.map((parameter) => this.#symbol(parameter))}) ${this.#result(signature)}`;
  }

  #result(signature: ts.Signature): string {
    const predicate = this.checker.getTypePredicateOfSignature(signature);
    const guard = predicate && [predicate.kind, predicate.parameterIndex, predicate.type && this.#type(predicate.type)];
    return `${this.#type(signature.getReturnType())} ${guard ?? ""}`;
  }
}
