import { gzipSync } from "node:zlib";
import { zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { describeTable, readTable } from "../src/index.ts";
import { cells, csv, expectWine, inPieces, mapCells, names, refusal, wineText } from "./tables.ts";

const rows = [names, ...cells];
const quoted = (row) => row.map((cell) => `"${cell}"`);
const numbered = (first, show = String) => cells.map((row, i) => [show(first + i), ...row]);
const inQuotes = (name) => `"${name}"`;
const withComma = mapCells((cell) => cell.replace(".", ","));
const thousands = (mark, separator) =>
  mapCells((cell) => cell.replace(".", mark).replace(/^(\d)(\d{3})$/, `$1${separator}$2`));
const utf16 = Buffer.from(`\ufeff${csv(rows, "\t", "\r\n")}`, "utf16le");

const silentForms = {
  "the clean file": wineText,
  "a byte-order mark": Buffer.from(`\ufeff${wineText}`),
  "a byte-order mark before a quote": Buffer.from(`\ufeff${csv(rows.map(quoted))}`),
  "UTF-16": utf16,
  "UTF-16, big-endian": Buffer.from(utf16).swap16(),
  "UTF-16 without a mark": utf16.subarray(2),
  "Windows line ends": csv(rows, ",", "\r\n"),
  "old Mac line ends": csv(rows, ",", "\r"),
  "doubled returns": csv(rows, ",", "\r\r\n"),
  "no final line end": wineText.trim(),
  gzip: gzipSync(wineText),
  "gzip in two members": Buffer.concat([gzipSync(wineText.slice(0, 999)), gzipSync(wineText.slice(999))]),
  "gzip of UTF-16": gzipSync(utf16),
  zip: zipSync({ "wine.csv": Buffer.from(wineText) }),
  semicolons: csv(rows, ";"),
  tabs: csv(rows, "\t"),
  bars: csv(rows, "|"),
  "runs of spaces": csv(
    rows.map((row) => [...row.map((cell) => cell.padStart(21)), " "]),
    "",
  ),
  "a sep= line": `sep=:\n${csv(rows, ":")}`,
  quotes: csv(rows.map(quoted)),
  "stray spaces": csv(rows, " , "),
  "spaces round quotes": csv(rows.map(quoted), " , "),
  "decimal commas": csv(withComma, ";"),
  "decimal commas and tabs": csv(withComma, "\t"),
  "decimal commas and spaces": csv(withComma, " "),
  "decimal commas in quotes": csv(withComma.map(quoted)),
  "thousands commas": csv(thousands(".", ",").map(quoted)),
  "thousands points": csv(thousands(",", "."), ";"),
  "thousands spaces": csv(thousands(",", "\u202f"), ";"),
  "thousands apostrophes": csv(thousands(".", "’"), ";"),
  "percent signs": csv(mapCells((cell) => `${Number(`${cell}e2`)}%`)),
  exponents: csv(mapCells((cell) => Number(cell).toExponential(18).toUpperCase())),
  "currency symbols": csv(mapCells((cell, j) => (j % 2 ? `$${cell}` : `${cell} €`))),
  comments: `# Wine, "from UCI\n# 2024\n${csv(rows.slice(0, 9))}# half way\n${csv(rows.slice(9))}`,
  "a long run of comments": "# a comment, 1, 2\n".repeat(5000) + wineText,
  "a header in a comment": `# ${csv(rows, " ")}`,
  "a code fence": `\`\`\`csv\n${wineText}\`\`\`\n`,
  "empty rows": `\n${csv(rows, ",", "\n  \n")},,,,,,,,,,,,\n`,
  "empty columns": csv(rows.map((row) => ["", ...row.slice(0, 3), "", ...row.slice(3), "", ""])),
  "a delimiter after each row of values": csv([names, ...cells.map((row) => [...row, ""])]),
  "a delimiter after the header": csv([[...names, ""], ...cells]),
  "R's write.csv": csv([quoted(["", ...names]), ...numbered(1, inQuotes)]),
  "R's write.csv2": csv(
    [quoted(["", ...names]), ...withComma.slice(1).map((row, i) => [`"${i + 1}"`, ...row])],
    ";",
  ),
  "R's write.table": csv([quoted(names), ...numbered(1, inQuotes)], " "),
  "R's write.table with words": csv([quoted(names), ...numbered(1, (i) => `"wine no. ${i}"`)], " "),
  "pandas' index": csv([["", ...names], ...numbered(0)]),
  "pandas' index, saved twice": csv([
    ["", "Unnamed: 0", ...names],
    ...numbered(0).map((row) => [row[0], ...row]),
  ]),
  "an index of numbers with a hash": csv([["", ...names], ...numbered(1, (i) => `#${i}`)]),
};

const formsWithWarning = {
  "a title": [`Wines of Piedmont, 1991\n\n${wineText}`, /row 1: "Wines of Piedmont 1991"/],
  "a padded title": [`Wines${",".repeat(12)}\nYear,1991${",".repeat(11)}\n${wineText}`, /2 rows above/],
  "group names": [csv([names.map((_, j) => (j < 6 ? "acids" : "others")), ...rows]), /row 1/],
  units: [csv([names, names.map(() => "mg/l"), ...cells]), /row 2: "mg\/l/],
  "a footnote": [`${wineText}\nSource: UCI\n`, /note in row 181/],
  "a row behind a #": [`${wineText}#${cells[0]}\n`, /1 row of values behind a #/],
  "a text column": [
    csv(rows.map((row, i) => [...row, i ? `"red, ""dry""\nwine"` : "kind"])),
    /text column: "kind"/,
  ],
  "a date column": [csv(rows.map((row, i) => [i ? "31.01.2024" : "day", ...row])), /date column: "day"/],
  "a constant column": [csv(rows.map((row, i) => [i ? "7" : "site", ...row])), /constant column: "site"/],
  "a named empty column": [csv(rows.map((row, i) => [...row, i ? "NA" : "notes"])), /empty column: "notes"/],
};

describe("gives the clean file's result", () => {
  test.each(Object.entries(silentForms))("for %s", async (_, content) => {
    expect((await expectWine(content)).warnings).toEqual([]);
    await expectWine(inPieces(content, 61));
  });

  test.each(Object.entries(formsWithWarning))("and a warning for %s", async (_, [content, warning]) => {
    expect((await expectWine(content)).warnings).toEqual([expect.stringMatching(warning)]);
  });

  test("from a Blob, a web stream and single bytes", async () => {
    await expectWine(new Blob([wineText]));
    await expectWine(new Blob([wineText]).stream());
    await expectWine(inPieces(`\ufeff${csv(rows, ",", "\r\n")}`, 1));
  });

  test("without a header", async () => {
    const made = names.map((_, j) => `x${j + 1}`);
    expect((await expectWine(csv(cells), {}, made)).warnings.join()).toContain("--header");
    expect((await expectWine(csv(cells), { header: false }, made)).warnings).toEqual([]);
    await expectWine(`My wines\n${csv(cells)}`, {}, made);
  });

  test("with numbers for names", async () => {
    const counted = names.map((_, j) => String(j));
    await expectWine(csv([["", ...counted], ...numbered(0)]), {}, counted);
    expect((await expectWine(csv([counted, ...cells]), {}, counted)).warnings.join()).toContain(
      "--no-header",
    );
    const odd = names.map((_, j) => String(j * j));
    await expectWine(csv([odd, ...cells]), { header: true }, odd);
  });

  test("with repeated names", async () => {
    const header = ["a", "a", "a_2", "a", ...names.slice(4)];
    const { warnings } = await expectWine(csv([header, ...cells]), {}, [
      "a",
      "a_3",
      "a_2",
      "a_4",
      ...names.slice(4),
    ]);
    expect(warnings.join()).toContain('"a_3", "a_4"');
  });

  test("in Windows-1252, or an encoding that is named", async () => {
    const file = (...name) => Buffer.concat([Buffer.from(name), Buffer.from(wineText.slice(7))]);
    const { warnings } = await expectWine(file(0x80, 0x20, 0xe9), {}, ["€ é", ...names.slice(1)]);
    expect(warnings.join()).toContain("--encoding");
    await expectWine(file(0xbe, 0xc6), { encoding: "gbk" }, ["酒", ...names.slice(1)]);
    expect(await refusal(file(0xe9), { encoding: "utf-8" })).toContain("not valid utf-8");
    expect(await refusal(file(65), { encoding: "klingon" })).toContain("--encoding");
  });

  test("with features in rows", async () => {
    const features = names.map((name, j) => [name, ...cells.map((row) => row[j])]);
    const samples = cells.map((_, i) => `s${i}`);
    const kinds = cells.map((_, i) => (i % 2 ? "red" : "white"));
    const file = csv([["feature", ...samples], ["kind", ...kinds], ...features]);
    const table = await expectWine(file, { transpose: true, label: "kind" });
    expect(table).toMatchObject({ rowNames: samples, labels: kinds, warnings: [] });
    await expectWine(csv(features), { transpose: true });
    await expectWine(csv([["", ...cells.keys()], ...features]), { transpose: true });
  });

  test("after lines to skip", async () => {
    await expectWine(`"1,2\n3,4\n${wineText}`, { skip: 2 });
  });
});

test("reads signs as people write them", async () => {
  const { values } = await readTable("a;b\n−1,5;(2)\n+3;–4e−1\n５;-,5\n");
  expect([...values]).toEqual([-1.5, -2, 3, -0.4, 5, -0.5]);
});

test("asks for the decimal mark where nothing shows it", async () => {
  const file = "a;b\n1.234;5\n2.500;7\n3;1\n";
  expect(await refusal(file)).toMatch(/"1.234" in row 2 could be 1.234 or 1234.*--decimal/);
  expect((await readTable(file, { decimal: "comma" })).values[0]).toBe(1234);
  expect((await readTable(file, { decimal: "point" })).values[0]).toBe(1.234);
});

test("finds a decimal comma that first shows far down", async () => {
  const table = await readTable(`a;b\n${"1;2\n3;5\n".repeat(50_000)}1,5;1.000\n`);
  expect([...table.values.slice(-2)]).toEqual([1.5, 1000]);
});

test("keeps row names, and says what it read", async () => {
  const table = await readTable(",a,b\nx,1,2\ny,2,5\nTotal,3,7\n");
  expect(table.rowNames).toEqual(["x", "y", "Total"]);
  expect(table.warnings.join()).toContain('"Total"');
  expect(describeTable(table)).toBe("Read data: 3 rows of 2 features.");
});

test.each([
  ["a title with a comma", "Sales, 2024\nheight,weight\n1,2\n3,1\n5,5\n"],
  ["a title of more words than there are columns", "My small table\nheight weight\n1 2\n3 1\n5 5\n"],
  ["units that all differ", "height,weight\ncm,kg\n1,2\n3,1\n5,5\n"],
  ["row names that end in a number", "name,height,weight\nno 1,1,2\nno 2,3,1\nno 3,5,5\n"],
  ["what pandas prints", "   height  weight\n0       1       2\n1       3       1\n2       5       5\n"],
  ["a Markdown table", "| height | weight |\n|---|---|\n| 1 | 2 |\n| 3 | 1 |\n| 5 | 5 |\n"],
])("finds the header of a narrow table with %s", async (_, file) => {
  const { names, values } = await readTable(file);
  expect([names, [...values]]).toEqual([
    ["height", "weight"],
    [1, 2, 3, 1, 5, 5],
  ]);
});

test("does not take a name's number and a comma for a decimal comma", async () => {
  expect([...(await readTable("name,age\nsample 1,2\nsample 2,5\nsample 3,7\n")).values]).toEqual([2, 5, 7]);
});
