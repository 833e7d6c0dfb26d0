import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { expectRefusal, root, scratch, spca, spcaJson, wine } from "./run.ts";

const path = scratch();
const example = (name) => join(root, "examples/inequalities", name);
// The scratch folder has no node_modules above it.
const projection = path("projection.ts", readFileSync(example("projection.ts")));

test("check passes a valid inequality from any folder, and says that this is no proof", () => {
  const { status, stdout } = spca(["check", "projection.ts", "-p", 3], { cwd: dirname(projection) });
  expect(stdout).toMatch(/No counterexample to projection.*\n.*no proof/);
  expect(status).toBe(0);
});

test("check prints a counterexample, with exit status 1", () => {
  const { status, stdout } = spca(["check", example("invalid.ts")]);
  expect(stdout).toMatch(/violate short-rows\[\d\] by .*\n.*p = 4, r = 2 and budgets \(3, 3\)/);
  expect(status).toBe(1);
});

test("--with reaches bound, compare and export", () => {
  const problem = [wine, "-r", 3, "-k", 10, "--with", projection];
  expect(spca(["bound", ...problem, "--relaxation", "soc"]).stdout).toMatch(
    /true only if these hold: projection/,
  );
  const { rows } = spcaJson(["compare", ...problem, "--relaxation", "soc"]);
  expect(rows[1].upperBound).toBeLessThan(0.75 * rows[0].upperBound);
  const exported = spca(["export", ...problem, "--formulation", "soc", "--format", "latex", "--out", "-"]);
  expect(exported.stdout).toContain(String.raw`\sum_j Y_{ij}^2 \le Y_{ii} w_i`);
});

test.each([
  ["syntax.ts", "export default function () {\n  const = 1;\n}", /syntax\.ts:2: /],
  [
    "typo.ts",
    "type N = number;\n\nexport default function ({ model }) {\n  model.ad();\n}",
    /typo\.ts:4: TypeError: model\.ad is not/,
  ],
  [
    "index.ts",
    'import { le } from "@spca/model";\nexport default ({ model, w }) =>\n  model.addEach("a", 2, () =>\n    le(w.at(99), 1));',
    /index\.ts:4: In "a": The index 99/,
  ],
  ["import.ts", '\nimport "./absent.ts";\nexport default () => {};', /import\.ts:2: .*absent\.ts/],
  ["none.ts", "export const a = 1;", /none\.ts has no function as its default export/],
  ["absent.ts", undefined, /Cannot read .*absent\.ts/],
])("the faulty file %s gets its own error", (name, content, message) => {
  expectRefusal(["check", path(name, content), "-p", 2], message);
});
