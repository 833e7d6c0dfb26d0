import Papa from "papaparse";
import { expect, test } from "vitest";
import { csvCell } from "../src/csv.ts";
import { loadingsCsv, scoresCsvLines } from "../src/index.ts";

const parse = (text, delimiter = ",") => Papa.parse(text, { delimiter, skipEmptyLines: true }).data;

test("loadings come back with all their digits, and names as they were", () => {
  const names = ['size, "large"', "two\nlines", " padded ", "酒"];
  const csv = loadingsCsv([
    { features: names.slice(0, 2), loadings: [Math.SQRT1_2, -0.1] },
    { features: names.slice(1), loadings: [0.5, 0.25, 1e-9] },
  ]);
  expect(parse(csv)).toEqual([
    ["feature", "PC1", "PC2"],
    [names[0], String(Math.SQRT1_2), "0"],
    [names[1], "-0.1", "0.5"],
    [names[2], "0", "0.25"],
    [names[3], "0", "1e-9"],
  ]);
});

test.each(["=1+1", "+A1", "-2+3", "@SUM(A1)", "\t=1", " =1", "a;=1", "a\t=1", "a\n=1"])(
  "%j is no formula, whichever delimiter a spreadsheet splits at",
  (name) => {
    const pieces = csvCell(name)
      .replaceAll('"', "")
      .split(/[,;\t\n]/);
    expect(pieces.filter((piece) => /^\s*[=+\-@]/.test(piece))).toEqual([]);
    expect(parse(csvCell(name))[0][0].replaceAll("'", "")).toBe(name);
  },
);

test("scores follow their rows' names and labels, with nothing that a terminal would act on", () => {
  const lines = scoresCsvLines({
    scores: [
      [1, -2],
      [0.5, 3],
    ],
    rowNames: ["-1", "\x1b[2J"],
    labels: ["=a", "b"],
  });
  expect([...lines]).toEqual(["row,label,PC1,PC2\n", "-1,'=a,1,-2\n", "\ufffd[2J,b,0.5,3\n"]);
});
