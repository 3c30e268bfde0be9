/** The files that are linted. They are written to wake as many rules as they can. */
export const SAMPLE_SOURCES: Record<string, string> = {
  "src/page.tsx": `"use client";
import React, { useEffect, useMemo, useRef, useState } from "react";
import ReactDOM from "react-dom";
import * as all from "./helper";
import renamed, { helper, missing, Props } from "./helper";
import { gone } from "@/gone";
import "../pages/about";
import fs from "fs";
import { useQuery } from "@tanstack/react-query";
export * from "./helper";
export { Props };
export const value = all.nothing;

// TODO [2001-01-01] [engine:node@>=8] [+react] [>=0.1.0]: mend this sentense
export function Page({ title, items }: Props & { items: string[] }) {
  const [count, set_count] = useState(0);
  const ref = useRef(null);
  const { data, ...rest } = useQuery({ queryKey: ["a"], queryFn: () => { helper(title); } });
  if (count) useEffect(() => set_count(items.length), []);
  useEffect(() => { set_count(1); window.addEventListener("resize", () => {}); setTimeout(() => {}, 1); }, []);
  const Inner = () => <b>{useMemo(() => { ref.current = Math.random(); }, [])}</b>;
  return (
    <div class="x" onClick={() => helper()} className="p-2 flex p-2 m-[4px] mt-1 mb-1 block unknown-class -top-[1px]" style="a">
      <a href="/about" target="_blank">it's {""}</a>
      <img src="a.png" /><input autoComplete="nothing" autoFocus aria-foo="1" role="datepicker" />
      <script src="a.js"></script><head><title>{title}</title></head><button>go</button><iframe src="a" />
      {count && items.map((item, index) => <Inner key={index} {...item} children={item}></Inner>)}
      <><p dangerouslySetInnerHTML={{ __html: title }} /></>
    </div>
  );
}
export default class legacy extends React.Component<any> {
  componentWillMount() { this.state.a = 1; this.setState({ a: this.state.a }); ReactDOM.findDOMNode(this); }
  render() { return <Page ref="a" title={this.props.title} />; }
}
function action() { "use server"; }
enum Kind { B = 1, A = 1 }
type Union = "b" | "a" | string;
namespace Space { export var list: Array<number> = new Array(1, 2); }
async function loose(input: any, list: number[], text?: string) {
  helper();
  for (const key in list) await key;
  list.forEach((each) => console.log(\`\${each}\`, <const_ />));
  if (list.filter((each) => each).length > 0 && list.indexOf(1) !== -1) delete list[0];
  throw (text && text.length) || list[list.length - 1]! + input.a + (text as string);
}
`,
  "src/script.js": `#!/usr/bin/node
const _ = require("lodash"), fs = require("fs"), helper = require("./helper"), gone = require("./gone");
require("object-assign"); require("chai"); require("left-pad");
/**
 * does things
 * @param {import("left-pad").Pad} Wrong
 * @param {Unknown | fs} b
 * @returns
 * @foo
 * @example run(
 */
function run(a, b, callback) {
	var password = "hunter2secret", unused = new Buffer(1), big = 10000000n ** 2n
	if (a == null) { if (b) return null } else if (a == null) return;
	new Promise((ok, fail) => ok(a)).then((x) => { callback(x); Promise.resolve().then(() => {}); });
	fs.readFileSync(__dirname + "/a"); fs.exists("a"); fetch("http://10.0.0.1"); Object.fromEntries([...a]);
	_.map(a, (x) => x.y); _.chain(a).filter((x) => !!x).value(); a.map((x) => x).flat(); a?.b ?? 1;
	for (let i = 0; i < a.length; i++) a[i].replace(/[0-9]{1,}(a|a)(?:b)*\\-(?<n>x+)+$/g, "$2").match(new RegExp("[a-zA-Z]"));
	switch (a) { case 1: process.exit(process.env.CODE) }
	/** @type {number} */ const n = /** @type {number} */ (1);
}
// eslint-disable-next-line
debugger;
exports = module.exports = { run, b: 1, "a": 2 };
`,
  "src/page.test.tsx": `import { fireEvent, render, screen, waitFor } from "@testing-library/react";
import { expect, it, test, vi } from "vitest";
import { Page } from "./page";
jest.mock("./gone"); vi.mock("./helper");
describe(Page, () => {
  it.only("Should work", () => {
    const { container, getByText, debug } = render(<Page />);
    debug(); screen.findByText("a"); fireEvent.click(container.querySelector("a"));
    waitFor(() => { expect(getByText("a").disabled).toBe(true); expect([1].length).toEqual(1); });
    if (container) expect(screen.getByText("a").textContent).toBe(null);
  });
  test.skip("Should work", async ({ page }) => { await page.waitForTimeout(1); await page.pause(); page.click("a"); });
  it("", async () => { const a = cy.get("a").click({ force: true }).type("a"); cy.wait(1); cy.pause(); cy.screenshot(); });
});
`,
  "src/page.spec.js": `describe("a", () => {
  it.only("a", (done) => { jest.resetModuleRegistry(); expect(a).toBeCalled(); expect(a); if (a) expect(1).toBe(1); });
  xit("a", () => {});
});
export const a = 1;
`,
  "src/page.stories.tsx": `import { storiesOf, Meta } from "@storybook/react";
export default { title: "a|b" };
export const first_story = { name: "First Story", play: async ({ canvas }) => { userEvent.click(canvas); } };
`,
  ".storybook/main.ts": `export default { addons: ["@storybook/addon-missing"] };\n`,
  "src/card.vue": `<script setup lang="ts">
import { computed, ref } from "vue";
import type { Props } from "./helper";
import Other from "./other.vue";
const props = withDefaults(defineProps<Props>(), { title: 1 });
const emit = defineEmits(["Done"]);
const count = ref(0), twice = computed(() => { props.title = "a"; count++; });
</script>
<template>
  <div v-for="(a, i) in list" v-if="a == 1" v-html="a" :fooBar='{a:a}' v-on:click="emit('other')"><other></other>{{a}}</div>
</template>
<style scoped>.unused { color: red }</style>
`,
  "src/routes/+page.svelte": `<script lang="ts">
  import { goto } from "$app/navigation";
  import { writable } from "svelte/store";
  import type { Props } from "../helper";
  export let wrong: Props;
  const store = writable();
  $: fixed = 1;
  goto("/about");
</script>
<!-- svelte-ignore a11y-autofocus -->
{#each [1] as item}<a href="/about" target=_blank style="color: red; color: blue" class="gone">{@html store}{"a"}</a>{/each}
<style lang="postcss">.unused { color: red }</style>
`,
};
