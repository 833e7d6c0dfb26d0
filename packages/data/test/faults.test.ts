import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { zipSync } from "fflate";
import { expect, test } from "vitest";
import { readTable } from "../src/index.ts";
import { cells, csv, inPieces, mapCells, names, refusal, wineText } from "./tables.ts";

const withCell = (text, row) => csv(mapCells((cell, j, i) => (i === row && j === 2 ? text : cell)));
const flipped = gzipSync(wineText);
flipped[flipped.length - 6] ^= 1;

test.each([
  ["an empty file", "", /empty/],
  ["blank lines", " \n\n,,\n", /empty/],
  ["a header alone", "a,b\n", /no values/],
  ["one row", "a,b\n1,2\n", /one row/],
  ["only text", "a,b\nx,y\nz,w\nu,v\n", /No column holds numbers: row 2, column 1 has "x"/],
  ["only constants", "a,b\n1,2\n1,2\n1,2\n", /constant/],
  ["a short row", "a,b,c\n1,2,3\n4,5\n6,7,8\n1,1,2\n", /Row 3 has 2 cells, but the header has 3/],
  ["a short last row", "a,b,c\n1,2,3\n4,5,6\n6,7\n", /Row 4 has 2 cells/],
  ["a long row", "a,b\n1,2\n4,5,6\n7,8\n", /Row 3 has 3 cells, but the header has 2/],
  ["a long row without a header", "1,2\n4,5,6\n7,8\n3,3\n", /Row 2 has 3 cells, but row 1 has 2/],
  ["a header that lacks a name", csv([names.slice(1), ...cells]), /Row 2 has 13 cells/],
  ["a phrase among the rows", "a,b\n1,2\nsecond batch\n4,5\n7,1\n", /Row 3 has 1 cell/],
  [
    "a stray word",
    withCell("about 2", 99),
    /Row 101, column 3 \("ash"\): "about 2" is not a number.*--exclude/,
  ],
  ["a stray word in the first row", withCell("oops", 0), /Row 2, column 3/],
  ["a stray word in the first of two columns", "a,b\noops,2\n3,4\n5,7\n", /Row 2, column 1/],
  ["a stray word beside a name", "name,x\nbob,oops\nal,4\ncy,7\n", /Row 2, column 2/],
  ["a stray word where a header might be", withCell("oops", 0).replace(/.*\n/, ""), /"oops".*--header/],
  ["a line break in quotes before the fault", 'a,b,c\n1,2,"x\r\ny"\n3,4,z\n5,no,z\n', /Row 5, column 2/],
  ["a hexadecimal number", withCell("0x1F", 5), /not a number/],
  ["infinity", withCell("-Inf", 5), /not a finite number/],
  ["an overflow", withCell("1e999", 5), /not a finite number/],
  ["two decimal marks", withCell('"2,5"', 5), /"2,5".*--decimal/],
  ["an open quote", withCell('"2', 170), /quote opens in row 172/],
  ["terminal codes", withCell("\x1b[2J", 5), /"\\u\{1b\}\[2J"/],
  ["JSON", '{"a":[1,2,3]}', /JSON/],
  ["an old workbook", Buffer.from("d0cf11e0a1b11ae1", "hex"), /\.xls/],
  ["other binary data", Uint8Array.from({ length: 999 }, (_, at) => (at * 37 + 1) % 256), /not text/],
  ["gzip cut short", gzipSync(wineText).subarray(0, 2000), /damaged/],
  ["gzip with a wrong checksum", flipped, /damaged/],
  ["an archive of two files", zipSync({ a: Buffer.from("1"), b: Buffer.from("2") }), /"a", "b"/],
])("refuses %s", async (_, content, message) => {
  expect(await refusal(content)).toMatch(message);
});

test("refuses options that make no sense", async () => {
  expect(await refusal(wineText, { missing: "zero" })).toContain("drop-rows");
  expect(await refusal(wineText, { delimiter: "ab" })).toContain("--delimiter");
  expect(await refusal(wineText, { sheet: 1 })).toContain("--sheet");
  expect(await refusal(undefined)).toContain("a string");
});

test("refuses a small archive that unpacks huge, after a small part of it", async () => {
  const member = gzipSync(`${"0.000000000000001,".repeat(99)}2\n`.repeat(5000));
  let taken = 0;
  async function* archive() {
    for (; taken < 1000; taken++) yield member;
  }
  expect(await refusal(archive())).toContain("200 times its size");
  expect(taken).toBeLessThan(10);
});

test("refuses endless lines, cells and rows of cells", async () => {
  expect(await refusal(inPieces(Buffer.alloc(65e6, "1"), 1e6))).toContain("longer than 64 MB");
  expect(await refusal(`a,b\n1,"${"2\n".repeat(1e6)}`)).toContain("quote opens in row 2");
  expect(await refusal("1,".repeat(2_000_001))).toContain("2,000,000 columns");
});

test("any text gives a sound table or is refused as bad input", async () => {
  const pieces = [
    "1",
    "2.5",
    "-3",
    "0",
    "a",
    "b c",
    "NA",
    ",",
    ",",
    ",",
    ";",
    " ",
    "\t",
    '"',
    "#",
    "\n",
    "\n",
    "\r",
    "é",
  ];
  const texts = fc
    .array(fc.constantFrom(...pieces), { maxLength: 40, size: "max" })
    .map((parts) => parts.join(""));
  const options = fc.record(
    {
      transpose: fc.boolean(),
      header: fc.boolean(),
      missing: fc.constantFrom("mean", "drop-rows"),
      label: fc.constant("a"),
    },
    { requiredKeys: [] },
  );
  const property = fc.asyncProperty(texts, options, async (text, given) => {
    const table = await readTable(text, given).catch((error) => {
      if (error.code !== "ERR_SPCA_INPUT") throw error;
    });
    if (!table) return;
    expect(table.values.length).toBe(table.rows * new Set(table.names).size);
    expect(table.values.every(Number.isFinite)).toBe(true);
    for (const each of [table.rowNames, table.labels]) if (each) expect(each).toHaveLength(table.rows);
  });
  await fc.assert(property, { seed: 1, numRuns: 4000 });
});
