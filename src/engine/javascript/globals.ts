import type { Dialect, LanguageOptions, SourceType } from "../types/config";

export type GlobalAccess = "readonly" | "writable" | "off";
export type Globals = Map<string, GlobalAccess>;

/** The globals that each ECMAScript version added, and the first ESLint that knows them. */
const ADDED: [version: number, names: string, firstMajor?: number][] = [
  [3, "Array Boolean constructor Date decodeURI decodeURIComponent encodeURI encodeURIComponent Error escape eval"],
  [3, "EvalError Function hasOwnProperty Infinity isFinite isNaN isPrototypeOf Math NaN Number Object parseFloat"],
  [3, "parseInt propertyIsEnumerable RangeError ReferenceError RegExp String SyntaxError toLocaleString toString"],
  [3, "TypeError undefined unescape URIError valueOf"],
  [5, "JSON"],
  [2015, "ArrayBuffer DataView Float32Array Float64Array Int16Array Int32Array Int8Array Map Promise Proxy Reflect"],
  [2015, "Set Symbol Uint16Array Uint32Array Uint8Array Uint8ClampedArray WeakMap WeakSet"],
  [2015, "Intl", 9],
  [2017, "Atomics SharedArrayBuffer"],
  [2020, "BigInt BigInt64Array BigUint64Array globalThis"],
  [2021, "AggregateError FinalizationRegistry WeakRef"],
  [2025, "Float16Array Iterator", 9],
  [2026, "AsyncDisposableStack DisposableStack SuppressedError", 9],
  [2026, "Temporal", 10],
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

export function standardGlobals(ecmaVersion: number, sourceType: SourceType, { major }: Dialect): Globals {
  const known = ADDED.filter(([version, , firstMajor = 0]) => version <= ecmaVersion && firstMajor <= major);
  const globals: Globals = new Map(known.flatMap(([, names]) => names.split(" ").map((name) => [name, "readonly"])));
  return sourceType === "commonjs" ? withGlobals(globals, COMMONJS) : globals;
}
