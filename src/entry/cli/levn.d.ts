declare module "levn" {
  export function parse(type: "Object", text: string): object;
}
