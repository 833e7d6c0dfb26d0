import { expect, test } from "vitest";
import { describeTable, readTable } from "../src/index.ts";
import { csv, refusal } from "./tables.ts";

const names = ["a", "b", "c", "d"];
const matrix = [
  [2, 0.5, -0.25, 0],
  [0.5, 1, 0.125, 0],
  [-0.25, 0.125, 3, 0],
  [0, 0, 0, 0],
];
const labelled = (rows) => [["", ...names], ...rows.map((row, i) => [names[i], ...row])];
const blanked = (keep, blank = "") =>
  matrix.map((row, i) => row.map((value, j) => (keep(i, j) ? value : blank)));
const lower = matrix.map((row, i) => row.slice(0, i + 1));
const upper = matrix.map((row, i) => row.slice(i));

test.each(
  Object.entries({
    "a header": csv([names, ...matrix]),
    "labels on both sides": csv(labelled(matrix)),
    "a name in the corner": `feature${csv(labelled(matrix))}`,
    "no corner": csv([names, ...labelled(matrix).slice(1)], " "),
    "labels at the side only": csv(labelled(matrix).slice(1)),
    "rows in another order": csv([0, 3, 1, 4, 2].map((row) => labelled(matrix)[row])),
    "a lower triangle": csv([names, ...blanked((i, j) => j <= i)]),
    "an upper triangle": csv(labelled(blanked((i, j) => j >= i))),
    "a triangle with NA": csv(labelled(blanked((i, j) => j <= i, "NA"))),
    "a lower triangle of short rows": csv([names, ...lower]),
    "an upper triangle of short rows": csv([names, ...upper]),
    "a labelled triangle of short rows": csv(labelled(lower)),
    "a triangle aligned with spaces": csv(labelled(lower), "   "),
    "an upper triangle aligned with spaces": csv(labelled(upper), "   "),
    "a triangle with labels at the side only": csv(labelled(lower).slice(1)),
  }),
)("reads a matrix with %s, and keeps every feature", async (_, file) => {
  const table = await readTable(file);
  expect(table).toMatchObject({ kind: "matrix", names, rows: 4 });
  expect([...table.values]).toEqual(matrix.flat());
  expect(describeTable(table)).toBe("Read a symmetric matrix: 4 × 4, for 4 features.");
});

test.each([[matrix], [lower], [upper]])("reads bare numbers", async (rows) => {
  expect([...(await readTable(csv(rows, " "))).values]).toEqual(matrix.flat());
});

test("evens out the round-off of printed digits, and no more", async () => {
  const { kind, values } = await readTable("a,b\n1,0.3334\n0.3333,1\n");
  expect(kind).toBe("matrix");
  expect(values[1]).toBe(values[2]);
  expect(values[1]).toBeCloseTo(0.33335, 12);
  expect(await refusal("a,b\n1,0.3335\n0.3333,1\n")).toContain("not symmetric");
  expect(await refusal("a,b\n1,0.5\n0.4,1\n")).toContain("not symmetric");
  expect(await refusal("a,b\n1e-12,5e-13\n4e-13,1e-12\n")).toContain("not symmetric");
});

test("names the entry that breaks symmetry", async () => {
  const file = "a,b,c\n1,2,3\n2,1,4\n3,5,1\n";
  expect(await refusal(file)).toMatch(
    /row 2, column 3 \("b", "c"\) is 4.*row 3, column 2.* is 5.*--input data/,
  );
  expect((await readTable(file, { input: "data" })).kind).toBe("data");
});

test("takes another square table for data, unless told otherwise", async () => {
  const file = "a,b,c\n1,2,3\n4,5,6\n7,8,10\n";
  expect(await readTable(file)).toMatchObject({
    kind: "data",
    warnings: [expect.stringContaining("square")],
  });
  expect(await refusal(file, { input: "matrix" })).toContain("not symmetric");
  expect(await refusal(`${file}1,1,1\n`, { input: "matrix" })).toContain("4 rows and 3 columns");
});

test("refuses a matrix with a hole or a word, whatever --missing says", async () => {
  expect(await refusal("a,b,c\n1,.2,NA\n.2,1,.4\nNA,.4,1\n", { missing: "mean" })).toContain(
    "no value in its row 1, column 3",
  );
  expect(await refusal("a,b,c\n1,.2,.3\n.2,1,oops\n.3,.4,1\n")).toContain('"oops"');
});

test("chooses features on both sides", async () => {
  const table = await readTable(csv(labelled(matrix)), { columns: ["c", "a"] });
  expect([table.names, [...table.values]]).toEqual([
    ["c", "a"],
    [3, -0.25, -0.25, 2],
  ]);
  expect((await readTable(csv(labelled(matrix)), { exclude: ["d"] })).rows).toBe(3);
});
