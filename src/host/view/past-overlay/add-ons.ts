// A native add-on reads files by itself. Many are only loaded, by some import of a config, so we watch for a call.
import path from "node:path";
import { findCallingPackages } from "../callers";
import { packageOf } from "../packages";

/** How deep in namespaces the functions of an add-on are looked for. */
const MAX_DEPTH = 3;

type OnUse = (use: "call" | "construct") => void;
type Native = ((...args: unknown[]) => unknown) & (new (...args: unknown[]) => object);

function watchedFunction(native: Native, onUse: OnUse): unknown {
  // A proxy of the function itself would have to hand out its read-only static methods as they are.
  const blank = function () {}.bind(undefined);
  const proxy: unknown = new Proxy(blank, {
    apply: (_blank, self, args) => (onUse("call"), Reflect.apply(native, self, args)),
    construct: (_blank, args, made) => (
      onUse("construct"),
      Reflect.construct(native, args, made === proxy ? native : made)
    ),
    set: (_blank, name, value) => Reflect.set(native, name, value),
    get(_blank, name) {
      const member = Reflect.get(native, name);
      if (typeof member !== "function" || !Object.hasOwn(native, name)) return member;
      // A static method may make an object too.
      return (...args: unknown[]) => (onUse("construct"), Reflect.apply(member, native, args));
    },
  });
  return proxy;
}

function watched(value: unknown, onUse: OnUse, depth = 0): unknown {
  if (typeof value === "function") return watchedFunction(value as Native, onUse);
  if (typeof value !== "object" || value === null || ArrayBuffer.isView(value)) return value;
  for (const [name, member] of Object.entries(Object.getOwnPropertyDescriptors(value))) {
    if (Object(member.value) !== member.value) continue;
    // What cannot be watched counts as used.
    if (!member.writable || depth >= MAX_DEPTH) onUse("construct");
    else Reflect.set(value, name, watched(member.value, onUse, depth + 1));
  }
  return value;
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
