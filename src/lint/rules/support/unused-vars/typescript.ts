import type { Definition, Node, Variable } from "../../../engine";
import { isAmbient } from "../ambient";
import { isFunction } from "../functions";
import { patternOwner } from "../patterns";

const hasDecorators = (node: Node): boolean =>
  "decorators" in node && Array.isArray(node.decorators) && node.decorators.length > 0;

/** Whether TypeScript gives the declaration a purpose that takes no reference to its name. */
export function hasImplicitUse({ defs }: Variable): boolean {
  return defs.some((definition) => isAmbient(definition.node) || needsNoReference(definition));
}

function needsNoReference({ type, name, node }: Definition): boolean {
  switch (type) {
    case "Parameter": {
      if (!isFunction(node) || name.name === "this") return true;
      return patternOwner(name).type === "TSParameterProperty" || hasDecorators(name) || hasDecorators(name.parent);
    }
    case "TSEnumMember":
      return true;
    case "ClassName":
      return hasDecorators(node);
    case "Type":
    case "TSModuleName":
      return isPlaceholderType(node) || isSharedWithOtherFiles(node);
    default:
      return false;
  }
}

/** Whether the syntax needs a name here, as in `[Key in Keys]` and `infer Rest`. */
const isPlaceholderType = (node: Node): boolean =>
  node.type === "TSMappedType" || node.parent.type === "TSMappedType" || node.parent.type === "TSInferType";

/** In a file with no import or export, top-level types are global, and merge with those of the same name. */
function isSharedWithOtherFiles({ type, parent }: Node): boolean {
  if (parent.type !== "Program" || (type !== "TSInterfaceDeclaration" && type !== "TSModuleDeclaration")) return false;
  return !parent.body.some((statement) => /^(TS)?(Import|Export)/.test(statement.type));
}
