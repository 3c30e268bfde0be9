// The plugin table. bench/plugin-table.ts checks it against the real packages.
import type { PluginEntry } from "../entry";
import * as eslint from "./eslint";
import * as eslintReact from "./eslint-react";
import * as imports from "./imports";
import * as jsdoc from "./jsdoc";
import * as language from "./language";
import * as node from "./node";
import * as react from "./react";
import * as sonarjs from "./sonarjs";
import * as style from "./style";
import * as svelte from "./svelte";
import * as tailwind from "./tailwind";
import * as testing from "./testing";
import { tools } from "./tools";
import * as typescript from "./typescript";
import * as unicorn from "./unicorn";
import * as vue from "./vue";

const FAMILIES: Record<string, PluginEntry>[] = [
  eslint,
  eslintReact,
  imports,
  jsdoc,
  language,
  node,
  react,
  sonarjs,
  style,
  svelte,
  tailwind,
  testing,
  typescript,
  unicorn,
  vue,
];

export const TABLE: readonly PluginEntry[] = [...FAMILIES.flatMap((family) => Object.values(family)), ...tools];

const byPackage = new Map(TABLE.map((entry) => [entry.package, entry]));

export const entryOf = (name: string): PluginEntry | undefined => byPackage.get(name);
