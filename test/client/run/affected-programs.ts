// Random modules that depend on each other in many ways, and random changes to them.

const NAMES = ["one", "two", "three"];
const MODULES = 5;

/** Each gives a declaration of `name`. `other` is something that the module imports. */
const TYPED = [
  (name) => `export function ${name}() { return 1; }`,
  (name) => `export function ${name}() { return Promise.resolve(1); }`,
  (name) => `export async function ${name}() { return 1; }`,
  (name) => `export function ${name}(): string | undefined { return "a"; }`,
  (name) => `export function ${name}(): string | undefined { return "b"; }`,
  (name) => `/** @deprecated */\nexport function ${name}() { return 1; }`,
  (name) => `export const ${name} = (): any => 1;`,
  (name, other) => `export const ${name} = () => ${other}();`,
  (name, other) => `export const ${name} = ${other};`,
  (name, other) => `export function ${name}(): ReturnType<typeof ${other}> { throw new Error(); }`,
  (name, other) => `const ${name}Value = { run: ${other} };\nexport const ${name} = ${name}Value.run;`,
  (name, other) => `class ${name}Class { field = ${other}(); }\nexport const ${name} = () => new ${name}Class().field;`,
  (name) => `export const ${name} = (): Shared => shared;`,
  (name) => `const ${name} = () => 1;`,
];
const UNTYPED = [
  (name) => `export function ${name}() { return 1; }`,
  (name) => `export function ${name}() { return 2; }`,
  (name) => `/** @deprecated */\nexport function ${name}() {}`,
  (name, other) => `export const ${name} = ${other};`,
  (name) => `function ${name}() {}`,
  (name) => `export { earlier as ${name} };`,
  (name) => `/** @deprecated */\nconst ${name} = 1;\nexport { ${name} };`,
  (name) => (name === "one" ? "export default earlier;" : `export function ${name}() {}`),
];

/** A folder of modules, with a barrel. `edit` changes one thing in it, and `files` gives its files. */
export function createPackage(random, folder, isTyped) {
  const pick = (items) => items[random(items.length)];
  const [extension, forms] = isTyped ? ["ts", TYPED] : ["js", UNTYPED];
  // Mostly an earlier module, so that circles are there but rare.
  const request = (at) => {
    const target = `m${random(8) === 0 ? random(MODULES) : random(Math.max(at, 1))}`;
    return pick([`./${target}`, `./${target}`, "./barrel", isTyped ? `~/${folder}/${target}` : `./${target}.js`]);
  };
  const importOf = (at) => {
    const [from, name] = [request(at), pick(NAMES)];
    if (at === 0) return "const other = () => 1;";
    return pick([
      `import { ${name} as other } from "${from}";`,
      `import { ${name} as other } from "${from}";`,
      `import * as all from "${from}";\nconst other = all.${name};`,
      ...(isTyped
        ? []
        : [`import other from "${from}";`, `import { ${name} as ns } from "${from}";\nconst other = ns.two;`]),
      isTyped ? `declare const other: typeof import("${from}").${name};` : `const other = require("${from}");`,
    ]);
  };
  // What is passed on comes from an earlier module: a circle of re-exports overflows the import plugin's stack.
  const earlierOf = (at) => {
    if (isTyped || at === 0) return "const earlier = 1;";
    return `import ${pick(["* as earlier", "earlier", `{ ${pick(NAMES)} as earlier }`])} from "./m${random(at)}";`;
  };
  const modules = Array.from({ length: MODULES }, (_, at) => ({
    isThere: true,
    path: `m${at}`,
    import: `${importOf(at)}\n${earlierOf(at)}`,
    declarations: NAMES.map((name) => pick(forms)(name, "other")),
  }));
  const barrelOf = () => `export * from "./m0";\nexport { ${pick(NAMES)} as ${pick(NAMES)} } from "./m${random(2)}";\n`;
  let barrel = barrelOf();

  return {
    edit() {
      const at = random(3);
      const [module, which, kind] = [modules[at], random(NAMES.length), random(12)];
      if (kind === 0) module.isThere = !module.isThere;
      else if (kind === 1) module.path = module.path.includes("/") ? `m${at}` : `m${at}/index`;
      else if (kind === 2) module.import = `${importOf(at)}\n${earlierOf(at)}`;
      else if (kind === 3) barrel = barrelOf();
      else module.declarations[which] = pick(forms)(NAMES[which], "other");
    },
    files: () => ({
      [`src/${folder}/barrel.${extension}`]: barrel,
      ...Object.fromEntries(
        modules
          .filter(({ isThere }) => isThere)
          .map((module) => [
            `src/${folder}/${module.path}.${extension}`,
            [module.import, ...module.declarations, "other();", "if (other()) other();", "export {};\n"].join("\n"),
          ]),
      ),
    }),
  };
}
