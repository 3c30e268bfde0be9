import type { ParseError } from "@babel/parser";

/**
 * Babel's complaints about code whose syntax is sound. Each is either valid TypeScript or a matter for the compiler's
 * checker, and leaves a whole tree, so the rules still run.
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
  // What is allowed where, which depends on the compiler's options.
  "ArgumentsInClass",
  "AwaitBindingIdentifier",
  "AwaitBindingIdentifierInStaticBlock",
  "AwaitExpressionFormalParameter",
  "AwaitNotInAsyncContext",
  "AwaitUsingNotInAsyncContext",
  "IllegalBreakContinue",
  "IllegalLanguageModeDirective",
  "ImportAttributesUseAssert",
  "ImportMetaOutsideModule",
  "ImportOutsideModule",
  "ReservedArrowTypeParam",
  "SloppyFunction",
  "SloppyFunctionAnnexB",
  "StrictDelete",
  "StrictEvalArguments",
  "StrictEvalArgumentsBinding",
  "StrictFunction",
  "StrictWith",
  "UnexpectedReservedWord",
  "UnexpectedUsingDeclaration",
  "UnsupportedParameterDecorator",
  "YieldInParameter",
  // Regular expressions, which rules report on in more detail.
  "DuplicateRegExpFlags",
  "IncompatibleRegExpUVFlags",
  "MalformedRegExpFlags",
  // Classes and signatures.
  "AccessorCannotDeclareThisParameter",
  "BadGetterArity",
  "BadSetterArity",
  "BadSetterRestParameter",
  "ConstructorHasTypeParameters",
  "DeclareAccessor",
  "DeletePrivateField",
  "IndexSignatureHasStatic",
  "InvalidModifiersOrder",
  "OverrideNotInSubClass",
  "PatternIsOptional",
  "PrivateElementHasAbstract",
  "PrivateElementHasAccessibility",
  "RestTrailingComma",
  "SetAccessorCannotHaveOptionalParameter",
  "SetAccessorCannotHaveRestParameter",
  "SetAccessorCannotHaveReturnType",
  "StaticPrototype",
  // Types and ambient declarations.
  "ConstInitializerMustBeStringOrNumericLiteralOrLiteralEnumReference",
  "DeclareClassFieldHasInitializer",
  "InitializerNotAllowedInAmbientContext",
  "OptionalTypeBeforeRequired",
  "UnexpectedReadonly",
]);

/** Whether an error that Babel recovered from still means that the text is not TypeScript. */
export function isSyntaxError(error: ParseError): boolean {
  return !LEFT_TO_THE_COMPILER.has(error.reasonCode);
}
