import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { expect, test } from "vitest";
import writeWorkbook from "write-excel-file/node";
import { cells, expectWine, names, refusal } from "./tables.ts";

const wine = [names, ...cells.map((row) => row.map(Number))];
const workbook = (sheets) =>
  writeWorkbook(
    Object.entries(sheets).map(([sheet, data]) => ({ sheet, data, dateFormat: "dd/mm/yyyy" })),
  ).toBuffer();

async function edited(change) {
  const files = unzipSync(await workbook({ wine }));
  const path = "xl/worksheets/sheet1.xml";
  return zipSync({ ...files, [path]: strToU8(change(strFromU8(files[path]))) }, { level: 1 });
}

test("reads a sheet as it reads the clean file", async () => {
  expect((await expectWine(await workbook({ wine }))).warnings).toEqual([]);
});

test("reads a table with a title, a margin, dates and numbers stored as text", async () => {
  const rows = wine.map((row, i) => [
    null,
    i ? new Date(Date.UTC(2024, 0, i)) : "day",
    String(row[0]),
    ...row.slice(1),
  ]);
  const { warnings } = await expectWine(await workbook({ wine: [[null, "Wines"], [], ...rows] }));
  expect(warnings.join()).toMatch(/"Wines".*date column: "day"/);
});

test("chooses a sheet by name or position, and tells of the others", async () => {
  const file = await workbook({ notes: [["Year", 1991]], wine, blank: [] });
  expect((await expectWine(file)).warnings.join()).toMatch(/"wine".*--sheet: "notes"/);
  for (const sheet of ["wine", 2, "2"]) expect((await expectWine(file, { sheet })).warnings).toEqual([]);
  expect(await refusal(file, { sheet: "beer" })).toContain('"notes", "wine", "blank"');
});

test("names the sheet's own row for a stray word", async () => {
  expect(await refusal(await workbook({ wine: [[], ["a\nb", "c"], [1, 2], [3, "oops"], [5, 7]] }))).toContain(
    "Row 4, column 2",
  );
});

test("refuses damaged workbooks, and small ones that would fill the memory", async () => {
  expect(await refusal((await workbook({ wine })).subarray(0, 3000))).toContain("damaged");
  expect(await refusal(await edited((xml) => xml.replace('r="B2"', 'r="A1"')))).toContain("cannot be read");
  const far = '<row r="1048576"><c r="XFD1048576"><v>1</v></c></row></sheetData>';
  expect(await refusal(await edited((xml) => xml.replace("</sheetData>", far)))).toContain(
    "17,179,869,184 cells",
  );
  expect(await refusal(await edited((xml) => xml + " ".repeat(51e6)))).toContain("times its size");
});
