import type { ToolName } from "../../../protocol/report";
import type { Adapter } from "../adapter";
import { biome } from "./biome";
import { oxfmt } from "./oxfmt";
import { oxlint } from "./oxlint";
import { tsc } from "./tsc";

export const ADAPTERS: Record<ToolName, Adapter> = { oxlint, biome, tsc, oxfmt };
