import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { createProgram } from "../../../packages/cli/src/program.ts";
import { sourceOf, titles } from "../../.vitepress/playground/model/examples.ts";
import { entries } from "../../.vitepress/workspace.ts";
import { pages, root, textOf } from "../markdown.ts";

export const dist = join(root, "docs/.vitepress/dist");

const built = (pattern) => readdirSync(dist, { recursive: true }).filter((file) => pattern.test(file));
const read = (file) => readFileSync(join(dist, file), "utf8");
const all = (text, pattern) => Array.from(text.matchAll(pattern), ([, found]) => found);

export function describeFiles() {
  describe("the built site", () => {
    test("has no dead link, in a page or in its sidebar, and no page that nothing links to", () => {
      const html = new Map(built(/\.html$/).map((file) => [file, read(file)]));
      const unreached = new Set(html.keys());
      const dead = {};
      for (const [file, text] of html)
        for (const link of all(text, /<(?:a|img|link|script)\b[^>]* (?:href|src)="([^"]*)"/g)) {
          const { host, pathname, hash } = new URL(link, `http://site/${file}`);
          if (host !== "site") continue;
          const target = pathname.replace(/\/$/, "/index.html").slice(1);
          if (target !== file) unreached.delete(target);
          const isThere = hash
            ? html.get(target)?.includes(` id="${decodeURIComponent(hash.slice(1))}"`)
            : existsSync(join(dist, target));
          if (!isThere) dead[target + hash] = file;
        }
      expect(dead).toEqual({});
      expect([...unreached]).toEqual(["404.html"]);
    });

    test("has every file that a page includes, and every example that a page opens", () => {
      for (const page of pages.filter((each) => each.startsWith("docs/"))) {
        for (const path of all(textOf(page), /<!--\s*@include: *(\S+?)\s*-->/g))
          expect(existsSync(join(root, page, "..", path)), `${page}: ${path}`).toBe(true);
        for (const name of all(textOf(page), /\?example=([\w-]+)/g)) expect(titles).toHaveProperty([name]);
      }
      for (const name of Object.keys(titles)) expect(sourceOf(name)).toBe(textOf(`examples/${name}.ts`));
    });

    test("has its mathematics typeset, beside the code of every family of constraints", () => {
      for (const file of built(/\.html$/))
        expect(read(file), file).not.toMatch(/data-mjx-error|mtext" fill="red"/);
      const folder = "packages/formulations/src/paper";
      const families = readdirSync(join(root, folder)).flatMap((file) =>
        textOf(`${folder}/${file}`)
          .split(/^}$/m)
          .filter((code) => code.includes("latex`")),
      );
      const shown = read("formulations.html").match(/<div class="family"><mjx-container/g);
      expect(shown).toHaveLength(families.length);
    });

    test("documents every command, flag and exported value", async () => {
      const page = read("command-line.html");
      for (const command of createProgram("0").commands) {
        const section = page.split(`id="spca-${command.name()}"`)[1].split("<h2")[0];
        for (const { long, hidden } of command.options) if (!hidden) expect(section).toContain(long);
      }
      for (const { source, page } of entries) {
        const reference = read(`api/${page}.html`);
        for (const name of Object.keys(await import(source)))
          expect(reference, `${page}: ${name}`).toMatch(new RegExp(`<h3 [^>]*>${name}\\b`));
      }
    });

    test("leaves GLPK out, and names nothing to load from elsewhere", () => {
      expect(
        built(/\.wasm$/)
          .map((file) => file.match(/(\w+)-[\w-]{8}\.wasm/)[1])
          .sort(),
      ).toEqual(["highs", "scs"]);
      // The pages speak of GLPK. What must be missing is its code, which the wrapper names by these functions.
      for (const file of built(/(?<!\.md\..*)\.js$/))
        expect(read(file), file).not.toMatch(/glp_(simplex|intopt)/);
      for (const file of built(/\.(html|css)$/))
        expect(read(file), file).not.toMatch(/(src=|<link[^>]*href=|url\(|@import )["']?(https?:)?\/\//);
    });
  });
}
