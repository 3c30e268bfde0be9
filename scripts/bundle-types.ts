// Builds the package's type declarations as one file that needs no other package.
// Usage: npx tsx scripts/bundle-types.ts [OUTFILE]
import { mkdir, readFile, writeFile } from "node:fs/promises";
import path from "node:path";
import { generateDtsBundle } from "dts-bundle-generator";

const root = path.resolve(__dirname, "..");

const readTypesPackage = (name: string, file: string) =>
  readFile(path.join(root, "node_modules/@types", name, file), "utf8");

/** The JSX types extend ESTree's through `declare module`, which cannot be inlined. In one namespace, they merge. */
async function estreeNamespace(): Promise<string> {
  const jsx = (await readTypesPackage("estree-jsx", "index.d.ts"))
    .replace(/^(?:import|export \*) .*"estree";$/gm, "")
    .replace(/^declare module "estree" \{([^]*?)^\}/m, (_, body: string) => body.replaceAll("interface", "export $&"));
  const declarations = `${await readTypesPackage("estree", "index.d.ts")}\n${jsx}`;
  const licence = await readTypesPackage("estree", "LICENSE");
  return `/* From @types/estree and @types/estree-jsx.\n\n${licence}*/\ndeclare namespace ESTree {\n${declarations}}`;
}

async function bundleTypes(outfile: string): Promise<void> {
  const [bundled] = generateDtsBundle(
    [
      {
        filePath: path.join(root, "src/entry/library/index.ts"),
        libraries: { importedLibraries: ["estree-jsx"], allowedTypesLibraries: [] },
        output: { noBanner: true, exportReferencedTypes: false },
      },
    ],
    { preferredConfigPath: path.join(root, "scripts/tsconfig.types.json") },
  );
  const own = bundled.replace(/^import .* as ESTree from .estree-jsx.;\s*/m, "");
  const leftover = /^import .*|^\/\/\/ <reference .*|\bimport\(["'].*?\)/m.exec(own);
  if (leftover) throw new Error(`The types of src/entry/library/index.ts need another package: ${leftover[0]}`);

  await mkdir(path.dirname(outfile), { recursive: true });
  await writeFile(outfile, `${own}\n${await estreeNamespace()}\n`.replaceAll("\r\n", "\n"));
}

bundleTypes(process.argv[2] ?? path.join(root, "dist/index.d.ts")).catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 1;
});
