// The files that nobody formats: a tool wrote them and will write them again, or they only look like their language.
import { existsSync } from "node:fs";
import path from "node:path";
import { hasGeneratedMark, isMachineWritten, leadingComments } from "../../shared/text";
import type { Formatter } from "./formatter";
import { isScript } from "./script-tree";

const LOCKFILE =
  /(?:^|\/)(?:package-lock\.json|(?:npm-)?shrinkwrap\.(?:json|yaml)|pnpm-lock(?:\.[^/]+)?\.yaml|(?:conda|aube)-lock\.ya?ml|[^/]+\.lock(?:\.jsonc?|\.ya?ml)?|Package\.resolved|\.?devcontainer-lock\.json)$/;
const PACKAGE_MANAGER_FILE = /(?:^|\/)(?:\.pnp\.[^/]+$|\.yarn\/)/;
const MINIFIED_NAME = /[.-]min\.(?:[cm]?js|css|json|html)$|\.(?:[cm]?js|css)\.map$/;

const YAML = /\.ya?ml$/i;
const JSON_FILE = /\.json[5c]?$/i;
const PROSE = /\.(?:mdx?|markdown)$/i;
const STYLES = /\.(?:css|scss|less)$/i;

const HASH_COMMENTS = /^(?:\s|---|#.*)*/;
/** After any front matter or doctype. The last comment may be cut off. */
const MARKUP_COMMENTS =
  /(?<=^(?:---\r?\n[^]*?\n---|<[!?]\w[^>]*>)?\s*)(?:(?:<!--[^]*?(?:-->|$)|\{\/\*[^]*?\*\/\})\s*)+/;
const FRONT_MATTER_COMMENTS = /^---\r?\n(?:#.*\s*)+/;
/** JSON has no comments, so a first key stands for one. */
const JSON_REMARK = /(?<=^\{\s*"(?:\/\/|#|[_$@]\w*|comment)"\s*:\s*\[?\s*")[^"]*/;

const QUOTED = String.raw`"(?:[^"\\\n]|\\.)*"|(?<!\w)'[^'\n]*'`;
const JSON_STRINGS_AND_COMMENTS = new RegExp(String.raw`${QUOTED}|\/\/.*|\/\*[^]*?\*\/`, "g");
const YAML_STRINGS_AND_COMMENTS = new RegExp(String.raw`${QUOTED}|(?<!\S)#.*`, "g");
/** Of Go, Jinja, Handlebars, ERB and Terraform. GitHub's `${{ }}` is an ordinary YAML string. */
const YAML_TEMPLATE_TAG = /(?<!\$)\{\{|\{%|<%|%\{/;
const JSON_TEMPLATE_TAG = /\{\{|\{%|<%|[%$]\{/;

const MINIFIED_LINE_LENGTH = 500;

/** Tells by its path alone. */
export function isNeverFormatted(file: string): boolean {
  return LOCKFILE.test(file) || PACKAGE_MANAGER_FILE.test(file) || MINIFIED_NAME.test(file);
}

/** All that lies in a chart's `templates` goes through Go's templates, also what is in quotes. */
export function isHelmTemplate(file: string, root: string): boolean {
  for (let folder = path.dirname(file); folder.length > root.length; folder = path.dirname(folder)) {
    if (path.basename(folder) === "templates" && existsSync(path.join(folder, "../Chart.yaml"))) return true;
  }
  return false;
}

/** Why a text is not to be formatted, if there is a reason. */
export function reasonToLeaveAlone(text: string, { path: file, name, ignoreList }: Formatter): string | undefined {
  if (isNeverFormatted(file)) return "it is a package manager's or a minifier's file";
  const limit = maxKilobytesOf(file);
  if (Buffer.byteLength(text) > limit * 1024) {
    return `it is above ${limit} KB, which would take too long (run ${name} on it, or list it in ${ignoreList})`;
  }
  if (isScript(file) ? isMachineWritten(text, leadingComments(text)) : isMachineWrittenData(text, file)) {
    return "it is generated or minified";
  }
  return isTemplate(text, file) ? "it is a template, which formatting could damage" : undefined;
}

/** A partial format takes about four passes over the whole file, and some languages take Prettier much longer. */
function maxKilobytesOf(file: string): number {
  if (isScript(file) || JSON_FILE.test(file)) return 256;
  return PROSE.test(file) ? 64 : 128;
}

function isMachineWrittenData(text: string, file: string): boolean {
  const headers = [leadingComments(text), leadingComments(text, MARKUP_COMMENTS).replaceAll("<!--", "")];
  if (PROSE.test(file)) headers.push(leadingComments(text, FRONT_MATTER_COMMENTS));
  else if (JSON_FILE.test(file)) headers.push(leadingComments(text, JSON_REMARK));
  else if (!STYLES.test(file)) headers.push(leadingComments(text, HASH_COMMENTS));
  return headers.some(hasGeneratedMark) || (!PROSE.test(file) && isMinifiedData(text));
}

/** Most of it is in long lines that have many separators with no space after them. */
function isMinifiedData(text: string): boolean {
  const isMinifiedLine = (line: string) =>
    line.length > MINIFIED_LINE_LENGTH &&
    (line.replace(/"(?:[^"\\]|\\.)*"/g, '""').match(/[{};,:](?=\S)|></g)?.length ?? 0) > line.length / 100;
  return text.split("\n").filter(isMinifiedLine).join("").length > text.length / 2;
}

function isTemplate(text: string, file: string): boolean {
  if (JSON_FILE.test(file)) return JSON_TEMPLATE_TAG.test(text.replace(JSON_STRINGS_AND_COMMENTS, '""'));
  if (!YAML.test(file) || !YAML_TEMPLATE_TAG.test(text)) return false;
  return YAML_TEMPLATE_TAG.test(withoutBlockStrings(text).replace(YAML_STRINGS_AND_COMMENTS, '""'));
}

/** Drops the lines under `key: |` and `key: >`, which often hold another program's templates. */
function withoutBlockStrings(yaml: string): string {
  let keyIndent = Infinity;
  const isOutside = (line: string) => {
    const indent = line.search(/\S/);
    if (indent === -1 || indent > keyIndent) return false;
    keyIndent = /[:-] +[|>][-+\d]*\s*$/.test(line) ? /^[ -]*?(?=[^ -]|- +[|>])/.exec(line)![0].length : Infinity;
    return true;
  };
  return yaml.split("\n").filter(isOutside).join("\n");
}
