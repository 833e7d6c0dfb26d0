import { describe, expect, test } from "vitest";
import { readTable } from "../src/index.ts";
import { names, refusal, wineText } from "./tables.ts";

describe("missing values", () => {
  const file = "id,a,b,c\nw,1,,3\nx,2,4,1\ny,NA,8,5\nz,6,#N/A,2\nv,3,6,NaN\nu,4,2,9\n";
  const read = (missing) => readTable(file.replace("NaN", "4"), { missing, label: "id" });

  test("stop the run, with the columns and their counts", async () => {
    expect(await refusal(file)).toMatch(
      /4 missing values, from row 2, in "a" \(1\), "b" \(2\), "c" \(1\).*--missing/,
    );
  });

  test("drop-rows drops labels too", async () => {
    const { values, labels } = await read("drop-rows");
    expect([[...values], labels]).toEqual([
      [2, 4, 1, 3, 6, 4, 4, 2, 9],
      ["x", "v", "u"],
    ]);
  });

  test("drop-columns", async () => {
    expect([...(await read("drop-columns")).values]).toEqual([3, 1, 5, 2, 4, 9]);
    expect(await refusal(file, { missing: "drop-columns" })).toContain("Every column");
  });

  test("mean", async () => {
    const { values } = await read("mean");
    expect([values[1], values[6], values[10]]).toEqual([5, 3.2, 5]);
  });

  test("pairwise leaves NaN", async () => {
    expect((await read("pairwise")).values.filter(Number.isNaN)).toHaveLength(3);
  });

  test.each(["mean", "pairwise", "drop-rows"])(
    "a column that is constant after %s is left out",
    async (missing) => {
      expect((await readTable("a,b\n1,0.1\n2,\n4,0.1\n5,0.1\n", { missing })).names).toEqual(["a"]);
    },
  );
});

describe("choosing columns", () => {
  const chosen = async (options) => (await readTable(wineText, options)).names;

  test("by name, position and range", async () => {
    expect(await chosen({ columns: ["hue", "1:2", "ash:magnesium"] })).toEqual(["hue", ...names.slice(0, 5)]);
    expect(await chosen({ exclude: ["alcohol,4:13"] })).toEqual(["malic_acid", "ash"]);
    expect([...(await readTable(wineText, { columns: ["proline", "alcohol"] })).values.slice(0, 4)]).toEqual([
      1065, 14.23, 1050, 13.2,
    ]);
  });

  test("a name with a comma or of digits is a name first", async () => {
    const table = await readTable('"a,b",a,1\n1,2,3\n2,5,1\n4,4,4\n0,1,7\n', {
      columns: ["a,b", "1"],
      header: true,
    });
    expect(table.names).toEqual(["a,b", "1"]);
  });

  test("an unknown name is refused", async () => {
    expect(await refusal(wineText, { columns: ["Malic Acid"] })).toMatch(
      /--columns.*Did you mean "malic_acid"/,
    );
    expect(await refusal(wineText, { label: "class" })).toMatch(/"class" \(--label\).*"alcohol"/);
  });

  test("faults in other columns do not matter", async () => {
    expect((await readTable("a,b,c\n1,2,3\n2,x,\n4,1,1\n", { exclude: ["b", "c"] })).names).toEqual(["a"]);
  });

  test("a label may be a number, and is no feature", async () => {
    const table = await readTable(wineText, { label: "magnesium" });
    expect([table.names.length, table.labels[0]]).toEqual([12, "127"]);
  });

  test("one new row is read for scoring", async () => {
    const options = { columns: ["b", "a"], keepConstant: true, input: "data" } as const;
    expect([...(await readTable("a,note,b\n1,x,2\n", options)).values]).toEqual([2, 1]);
    expect(await refusal("a,c\n1,2\n", options)).toContain('no column "b"');
    expect(await refusal("a,b,c\n1,oops,2\n", options)).toContain('"oops" is not a number');
    expect(await refusal("a,b\n1,\n", options)).toContain("missing value");
  });
});

describe("a long read", () => {
  async function* endless() {
    yield Buffer.from("a,b\n");
    for (const rows = Buffer.from("1,2\n3,5\n".repeat(1000)); ; ) yield rows;
  }

  test("reports progress, stops at the signal and closes its source", async () => {
    const control = new AbortController();
    const source = endless();
    const onProgress = ({ rows, bytes }) => rows > 0 && bytes >= 4 * rows && control.abort();
    await expect(readTable(source, { signal: control.signal, onProgress })).rejects.toThrow(/abort/);
    expect((await source.next()).done).toBe(true);
  });

  test("stops at its time limit", async () => {
    expect(await refusal(endless(), { timeLimit: 0.05 })).toContain("--time-limit");
  });
});
