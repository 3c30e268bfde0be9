// Valid TypeScript, by the feature that it shows. A name that ends in an extension is parsed as such a file.
export const SAMPLES = {
  "literals and comments": "// c\nlet a /* b */ = 1n, r = /a/gu, t = `a${b}c${`d`}`, u = ``, n = null, y = true;\n",
  "only a comment": "// nothing else\n",
  "every kind of line end": "a;\r\n`\r\n`;\rc;\u2028d; '\u{1F600}'; \\u0061b",
  enums: 'enum A { a, "b" = 1, c = a | 2 } declare const enum /*{*/ B {}',
  namespaces: `namespace A.B.C { export const a = 1 } module X {} declare global { var a }
    declare module "a" { import x from "b"; export default x } declare module "b";`,
  classes: `abstract class A<const T extends B = C, in out U = 1> extends B<T> implements I<T>, a.b.J {
    abstract m(): void; abstract p: T; abstract accessor q: 1; abstract get g(): 1; accessor r = 1;
    static #s?: 1; declare readonly d; e!: 1; [k: string]: 1; static {} o?(): void; static async *[a]<T>() {}
    constructor(); constructor(private a, public readonly b?: T, override c = 1) { super() }
    m<T>(a): void; m<T>(this: A, a?, ...r: T[]) { #s in this; this.#s } }`,
  "members named like modifiers": "class A { get; set; static; async; readonly; declare; abstract; get<T>() {} }",
  interfaces: `interface I<T> extends a.b.C<T>, D { (a): 1; new <T>(a): 1; m?<T>({ a }: 1): 2, get a(): 1; set a(v);
    readonly p?: 1; [k: string]: 1; [a.b]: 1 }`,
  "mapped types": "type A = { readonly [K in keyof T as `a${K}`]-?: T[K] } | { [K in T] } | { +readonly [K in T]?: 1 }",
  types: `type A = (a | b)[] | (() => void) | (abstract new () => 1) | [a: 1, b?: 2, ...c: 3[]] | [1?, ...T] | -1 | \`a\`
    | typeof a.b<T> | typeof this.a | null | undefined | unique symbol | this | 1n | true;
    type B = | a; type C = & a & b; type D = T extends (infer U extends string)[] ? U : import("a").B.C<T>`,
  "predicates and overloads": `function f(a): a is T {} function g(a): asserts a {} function h(): asserts this is T;
    declare function i(); export default function (): void;`,
  "import and export assignments": `import a = require("a"); import b = a.b; export import c = a.b;
    import type d = require("d"); export = a; export as namespace A;`,
  "imports and exports": `import type A from "a"; import { type B, default as e } from "a" with { type: "json" };
    import j from "j" assert { type: "json" }; import defer * as q from "q"; export type { A };
    export { type B, e as default }; export type * from "a"; export type * as n from "a"; export * as m from "a";
    export interface I {} export declare const c; export enum E {} export abstract class F {}`,
  "standard decorators": `@a export class A { @b() @c.d m() {} @i p; @j [k]() {} } export @a class B {}
    const c = @a class {}; @a export default abstract class {}`,
  "experimental decorators": "@a().b class A { @b! m(@e a, @f { b }: T, @g c = 1) {} constructor(@h private d) {} }",
  "optional chains": "a?.b!.c; a?.b!; (a?.b)!.c; a?.<T>(); a?.b!(); a!?.b; a?.[0]!.b!.c",
  "angle brackets": `f<T>; new A<T>; t<T>\`a\`; <T>a; <const>a; x = a<b<c>>(d); f<<T>() => 1>(); let z: A<B<C>>= 1;
    a >> b >>> c >= d; y = a < (b >= c)`,
  "casts as targets": "a as const; a satisfies T; (a as T) = 1; [a!] = b; a!++; ({ a: (b as any) } = c)",
  "arrows in conditionals": "x = a ? (b) : c => d; y = a ? (b): c => d : e; z = a ? async (b): T => c : d",
  "annotated patterns": `const f = async <T,>(a?: T, { b }: U = {}, [c]?: V): Promise<T> => a; let x!: T;
    ({ m<T>(a): 1 {}, get a(): 1 {}, b, ...d }); try {} catch (e: unknown) {}`,
  "keywords as names": `a.default; a.null; ({ class: 1, static: 2, let: 3 }); import.meta.url; new.target;
    let type, as, declare, module, namespace, of; type B = [new: 1, function: 2]`,
  "recent JavaScript": '"use strict"; import("a", {}); using a = b; await using c = d; for await (a of b) {}',
  "await as a name": "const await = 1; function f(await) { await(1) }",
  "merged names": `import a from "a"; interface a {} import type B from "b"; const B = 1; export { Global };
    export type c = 1; export const c = 1`,
  "what only the checker rejects": `let a; let a; const b: 1; class A { abstract m(); override n() {} }
    function f() { yield 1; await 2 } type T = { set p(v): void }; type U = [1?, 2]; return`,
  "elements.tsx": '<A<T> b="c&amp;" d={e} {...h} l-m><n.o.p />  text &lt; <>{}{/* c */}{...a}</></A>; <T,>(a) => 1',
  "elements.jsx": "<a>{b}</a>",
  "declarations.d.ts":
    "export const a: 1; export class A { m(); private p; #private } function f(...a,): 1; const b = 1",
  "declarations.d.mts": "export const a; export default class A { m() }",
  "casts.mts": "x = <T>y",
  "requires.cts": 'import a = require("a"); export = a',
};
