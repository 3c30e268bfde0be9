import type { Dialect } from "../types/config";
import type { LanguageOptions, SourceType } from "../types/parser";

export type GlobalAccess = "readonly" | "writable" | "off";
export type Globals = Map<string, GlobalAccess>;

/** The globals that each ECMAScript version added, for a project with no ESLint. */
const ADDED: [version: number, names: string][] = [
  [3, "Array Boolean constructor Date decodeURI decodeURIComponent encodeURI encodeURIComponent Error escape eval"],
  [3, "EvalError Function hasOwnProperty Infinity isFinite isNaN isPrototypeOf Math NaN Number Object parseFloat"],
  [3, "parseInt propertyIsEnumerable RangeError ReferenceError RegExp String SyntaxError toLocaleString toString"],
  [3, "TypeError undefined unescape URIError valueOf"],
  [5, "JSON"],
  [2015, "ArrayBuffer DataView Float32Array Float64Array Int16Array Int32Array Int8Array Map Promise Proxy Reflect"],
  [2015, "Set Symbol Uint16Array Uint32Array Uint8Array Uint8ClampedArray WeakMap WeakSet"],
  [2015, "Intl"],
  [2017, "Atomics SharedArrayBuffer"],
  [2020, "BigInt BigInt64Array BigUint64Array globalThis"],
  [2021, "AggregateError FinalizationRegistry WeakRef"],
  [2025, "Float16Array Iterator"],
  [2026, "AsyncDisposableStack DisposableStack SuppressedError"],
  [2026, "Temporal"],
];

const COMMONJS = { exports: true, global: false, module: false, require: false };

export function toAccess(value: unknown): GlobalAccess {
  if (value === "off") return "off";
  if ([true, "true", "writable", "writeable"].includes(value as string)) return "writable";
  if ([null, false, "false", "readonly", "readable"].includes(value as string)) return "readonly";
  throw new Error(`'${value}' is not a valid configuration for a global (use 'readonly', 'writable', or 'off')`);
}

export function withGlobals(globals: Globals, added: LanguageOptions["globals"] = {}): Globals {
  for (const [name, value] of Object.entries(added)) globals.set(name, toAccess(value));
  return globals;
}

export function standardGlobals(ecmaVersion: number, sourceType: SourceType, { editions }: Dialect): Globals {
  const installed = editions?.[`es${ecmaVersion}`];
  const names = installed
    ? Object.keys(installed)
    : ADDED.flatMap(([version, added]) => (version <= ecmaVersion ? added.split(" ") : []));
  const globals: Globals = new Map(names.map((name) => [name, "readonly"]));
  return sourceType === "commonjs" ? withGlobals(globals, COMMONJS) : globals;
}
