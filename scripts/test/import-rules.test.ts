import { expect, test } from "vitest";
import { objection } from "../import-rules.js";

const judge = (from, specifier, file = "src/a/b.ts") => objection(from, file, specifier, () => ["."]);

test.each([
  ["pca", "@spca/model"],
  ["pca", "../c.ts"],
  ["cli", "node:fs"],
  ["cli", "@spca/backend-glpk"],
])("%s may import %s", (from, specifier) => expect(judge(from, specifier)).toBeUndefined());

test.each([
  ["model", "@spca/pca", /not below/],
  ["backend-scs", "@spca/backend-highs", /not below/],
  ["pca", "@spca/model/src/model.ts", /internal/],
  ["pca", "../../../model/src/model.ts", /outside/],
  ["formulations", "@spca/backend-scs", /never/],
  ["pca", "@spca/backend-glpk", /GPL/],
  ["data", "node:fs", /browsers/],
])("%s may not import %s", (from, specifier, reason) => expect(judge(from, specifier)).toMatch(reason));
