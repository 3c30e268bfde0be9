import { readFileSync } from "node:fs";
import path from "node:path";

const VENDORED_OR_BUILT = [
  "**/{node_modules,bower_components,jspm_packages,vendor,vendored,vendors,third_party,third-party,flow-typed}/",
  "**/{dist,coverage,generated,__generated__,storybook-static}/",
  "**/.{yarn,next,nuxt,output,svelte-kit,docusaurus,cache}/",
  // Deeper down, these names often hold source.
  "{build,out}/",
  "**/*[.-]min.{js,mjs,cjs}",
  "**/*.{bundle,generated,gen}.*",
  "**/.pnp.*",
];

const LINGUIST_ATTRIBUTE = /^([-!]?)linguist-(?:generated|vendored)(?:=(.*))?$/;

/** A line of `.gitattributes` as an ignore pattern, if it says whether files are generated or vendored. */
function toIgnorePattern(line: string): string[] {
  const [pattern, ...attributes] = line.trim().split(/\s+/);
  const [, unset, value] = attributes.map((word) => LINGUIST_ATTRIBUTE.exec(word)).findLast(Boolean) ?? [];
  if (unset === undefined || /^[#!"]/.test(pattern)) return [];
  const anchored = pattern.includes("/") ? pattern.replace(/^\//, "") : `**/${pattern}`;
  // The attribute is of files. Were the folder ignored, no later line could bring one of them back.
  const files = anchored.replace(/[{}()]/g, "\\$&");
  return unset || value === "false" ? [`!${files}`] : [files, ...(files.endsWith("/**") ? [`!${files}/`] : [])];
}

function readAttributes(root: string): string {
  try {
    return readFileSync(path.join(root, ".gitattributes"), "utf8");
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ENOENT") return "";
    throw error;
  }
}

/** The files that nobody writes by hand: those in the usual places, and those that the repository marks for GitHub. */
export function defaultIgnores(root: string): string[] {
  return [...readAttributes(root).split("\n").flatMap(toIgnorePattern), ...VENDORED_OR_BUILT];
}
