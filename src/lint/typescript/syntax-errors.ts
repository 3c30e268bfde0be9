import type { ParseError } from "@babel/parser";

/**
 * Babel's complaints about code whose syntax is sound. Each is either valid TypeScript or a matter for the compiler's
 * checker, and leaves a whole tree, so the rules still run. The misspellings are Babel's.
 */
const LEFT_TO_THE_COMPILER = new Set([
  // Names: declarations merge, and Babel does not know all the ways.
  "DuplicateConstructor",
  "DuplicateDefaultExport",
  "DuplicateExport",
  "DuplicateProto",
  "InvalidPrivateFieldResolution",
  "LabelRedeclaration",
  "ModuleExportUndefined",
  "ParamDupe",
  "PrivateNameRedeclaration",
  "VarRedeclaration",
  // What is allowed where, which the checker judges, often by the compiler's options.
  "ArgumentsInClass",
  "AwaitBindingIdentifier",
  "AwaitBindingIdentifierInStaticBlock",
  "AwaitExpressionFormalParameter",
  "AwaitNotInAsyncContext",
  "AwaitUsingNotInAsyncContext",
  "DeclarationMissingInitializer",
  "IllegalBreakContinue",
  "IllegalLanguageModeDirective",
  "ImportAttributesUseAssert",
  "ImportMetaOutsideModule",
  "ImportOutsideModule",
  "LetInLexicalBinding",
  "ReservedArrowTypeParam",
  "SloppyFunction",
  "SloppyFunctionAnnexB",
  "StrictDelete",
  "StrictEvalArguments",
  "StrictEvalArgumentsBinding",
  "StrictFunction",
  "StrictWith",
  "UnexpectedLexicalDeclaration",
  "UnexpectedReservedWord",
  "UnexpectedUsingDeclaration",
  "UnsupportedParameterDecorator",
  "YieldInParameter",
  "YieldNotInGeneratorFunction",
  // Regular expressions, which rules report on in more detail.
  "DuplicateRegExpFlags",
  "IncompatibleRegExpUVFlags",
  "MalformedRegExpFlags",
  // Classes and signatures.
  "AccesorCannotDeclareThisParameter",
  "BadGetterArity",
  "BadSetterArity",
  "BadSetterRestParameter",
  "ConstructorHasTypeParameters",
  "DeclareAccessor",
  "DeletePrivateField",
  "IndexSignatureHasStatic",
  "InvalidModifiersOrder",
  "NonAbstractClassHasAbstractMethod",
  "OverrideNotInSubClass",
  "PatternIsOptional",
  "PrivateElementHasAbstract",
  "PrivateElementHasAccessibility",
  "RestTrailingComma",
  "SetAccesorCannotHaveOptionalParameter",
  "SetAccesorCannotHaveRestParameter",
  "SetAccesorCannotHaveReturnType",
  "StaticPrototype",
  // Types and ambient declarations.
  "ConstInitiailizerMustBeStringOrNumericLiteralOrLiteralEnumReference",
  "DeclareClassFieldHasInitializer",
  "InitializerNotAllowedInAmbientContext",
  "OptionalTypeBeforeRequired",
  "UnexpectedReadonly",
]);

/** Whether an error that Babel recovered from still means that the text is not TypeScript. */
export function isSyntaxError(error: ParseError): boolean {
  return !LEFT_TO_THE_COMPILER.has(error.reasonCode);
}
