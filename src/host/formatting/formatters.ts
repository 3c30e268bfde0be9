import path from "node:path";
import { messageOf, UserError } from "../../shared/errors";
import type { Formatter } from "./formatter";
import { dependsOnPrettier, isInstalledBelow, loadPrettier, packageFolders } from "./installed-prettier";
import { isHelmTemplate, isNeverFormatted } from "./left-alone";
import { optionsFor } from "./options";
import { createPrettierFormatter } from "./prettier-formatter";

/** With no Prettier to ask, these are the files that are known to need one. */
const BUILT_IN_LANGUAGES = /\.([cm]?[jt]sx?|json[5c]?|css|scss|less|mdx?|markdown|ya?ml|html?|vue|graphql|gql|hbs)$/i;

/** `no-prettier` is for a file outside the packages that use Prettier. */
export type FoundFormatter = Formatter | "no-prettier" | undefined;

/** Finds each file's Prettier and options once. A host is replaced when anything that `loading` read has changed. */
export class Formatters {
  readonly #byFile = new Map<string, FoundFormatter>();

  constructor(
    private readonly root: string,
    private readonly loading: (work: () => Promise<FoundFormatter>) => Promise<FoundFormatter> = (work) => work(),
  ) {}

  /** Nothing if the file is ignored or never formatted, or its language is unknown. `name` is a path from the root. */
  async for(name: string): Promise<FoundFormatter> {
    if (!this.#byFile.has(name)) this.#byFile.set(name, await this.loading(() => this.#load(name)));
    const found = this.#byFile.get(name);
    if (found === "no-prettier" && !isInstalledBelow(this.root)) throw notInstalled(name);
    return found;
  }

  async #load(name: string): Promise<FoundFormatter> {
    const file = path.join(this.root, name);
    if (isNeverFormatted(name) || isHelmTemplate(file, this.root)) return undefined;
    const folders = packageFolders(file, this.root);
    const prettier = loadPrettier(folders);
    if (!prettier) {
      if (!BUILT_IN_LANGUAGES.test(name)) return undefined;
      if (folders.some(dependsOnPrettier)) throw notInstalled(name);
      return "no-prettier";
    }

    try {
      // A host runs in its project's folder.
      const options = await optionsFor(prettier, file, [this.root, process.cwd()]);
      return options && createPrettierFormatter(prettier, options, name);
    } catch (cause) {
      throw new UserError(`Cannot load Prettier's config for ${name}: ${messageOf(cause).trim()}`, {
        remedy: "Correct the config, or install the plugins that it names.",
        cause,
      });
    }
  }
}

function notInstalled(name: string): UserError {
  return new UserError(`--prettier needs the project's Prettier for ${name}, and it is not installed.`, {
    remedy: "Install the project's dependencies (`npm ci`), or add it: `npm install --save-dev prettier`.",
  });
}
