/** Breaks each rule of typescript-eslint that has a reach, in functions of several kinds. */
export const TYPED_SAMPLE = `
module Old { export enum Twice { A = 1, B = 1 } }
interface Empty {}
interface Made { new (): Made; constructor(): void }
enum Fruit { Apple }
class Secret { key = 1; read() { return this.key; } }
/** @deprecated */
function outdated<T = number>(value?: T): void {}
class Box<T extends any> {
  open(run: Function, name: String, more: {}): any {
    const self = this, kind = "a" as "a";
    const load = () => { require("fs"); name; return Array(1, 2); };
    return self!!.open(run?.name!, (name?.length)!, () => { let other; other = this; });
  }
  get loose() {
    return (value: any): number => { const copy: string = value; value.run(); parseInt(value); -copy; return value; };
  }
  async idle() { return 1; }
  async waits(list: number[], later = async () => 1) {
    await 1; later(); delete list[0]; list.filter(async () => 1);
    for (const key in list) setTimeout("key");
    later().catch((error) => Promise.reject(1));
    try { return later(); } catch { throw 1; }
  }
}
function mixed<U>(only: U, flag: boolean, text: string | undefined, fruit: Fruit, twice: 1 | 1, all: any | 1) {
  const nothing = outdated<number>(), spread = [..."ab"], read = new Secret().read;
  void outdated();
  const fake: Secret = { key: 1, read: () => 1 }, picked: Fruit = 0;
  [1].map((one = 2) => String(\`\${"a"}\`) + \`\${{}}\` + one + {});
  if (flag === true && text && text.length) return fruit === 0;
  return [] ? text || "none" : (flag as boolean);
}
export {};
`;
