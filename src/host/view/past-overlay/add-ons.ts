// A native add-on reads files by itself. Many are only loaded, by some import of a config, so we watch for a call.
import path from "node:path";
import { findCallingPackages } from "../callers";
import { packageOf } from "../packages";

/** How deep in namespaces and classes the functions of an add-on are looked for. */
const MAX_DEPTH = 3;

type OnUse = (use: "call" | "construct") => void;

function watched(value: unknown, onUse: OnUse, depth = 0): unknown {
  if (Object(value) !== value || ArrayBuffer.isView(value)) return value;
  const owner = value as object;
  for (const [name, member] of Object.entries(Object.getOwnPropertyDescriptors(owner))) {
    if (name === "prototype" || Object(member.value) !== member.value) continue;
    // What cannot be watched counts as used.
    if (!member.writable || depth >= MAX_DEPTH) onUse("construct");
    else Reflect.set(owner, name, watched(member.value, onUse, depth + 1));
  }
  if (typeof value !== "function") return value;
  const proxy: unknown = new Proxy(value, {
    apply: (target, self, args) => (onUse("call"), Reflect.apply(target, self === proxy ? target : self, args)),
    construct: (target, args, made) => (
      onUse("construct"),
      Reflect.construct(target, args, made === proxy ? target : made)
    ),
  });
  return proxy;
}

/** `onUse` is told of a call while `isLinting`, and of any new object, whose methods may be called later. */
export function watchAddOns(isLinting: () => boolean, onUse: (reader: string) => void): void {
  const { dlopen } = process;
  process.dlopen = function (...args) {
    dlopen.apply(this, args);
    const [module, file] = args as unknown as [{ exports: unknown }, string];
    const role = findCallingPackages()[0]?.known?.role;
    // The overlay answers for these resolvers.
    if (role === "native-resolver" || role === "works-on-text") return;
    let isUsed = false;
    module.exports = watched(module.exports, (use) => {
      if (isUsed || (use === "call" && !isLinting())) return;
      isUsed = true;
      onUse(`project code called the add-on ${packageOf(file)?.name ?? path.basename(file)}`);
    });
  };
}
