import fc from "fast-check";
import Papa from "papaparse";
import { expect, test } from "vitest";
import { readTable } from "../src/index.ts";
import { readPlainNumber } from "../src/text/plain-number.ts";
import { csv, inPieces } from "./tables.ts";

const digits = (most) =>
  fc
    .array(fc.integer({ min: 0, max: 9 }), { minLength: 1, maxLength: most, size: "max" })
    .map((each) => each.join(""));
const finite = fc.double({ noNaN: true, noDefaultInfinity: true });
const moderate = fc
  .integer({ min: 1, max: 2 ** 31 - 1 })
  .map((seed) => Math.tan(seed) * 10 ** ((seed % 13) - 4));
/** Exactly half way between two doubles, and a last digit to either side. */
const ties = fc
  .tuple(
    fc.bigInt({ min: 2n ** 52n, max: 2n ** 53n - 1n }),
    fc.integer({ min: 1, max: 6 }),
    fc.bigInt({ min: -1n, max: 1n }),
  )
  .map(([mantissa, bits, nudge]) => `${(2n * mantissa + 1n) * 5n ** BigInt(bits) + nudge}e-${bits}`);
const spellings = fc.oneof(
  finite.map(String),
  moderate.map(String),
  moderate.map((value) => value.toExponential(18)),
  ties,
  fc
    .tuple(fc.constantFrom("", "-", "+"), digits(18), digits(18), fc.integer({ min: -30, max: 30 }))
    .map(([sign, whole, part, power]) => `${sign}${whole}.${part}E${power}`),
  fc.constantFrom("-0", "5.", ".5", "9007199254740993", "1e23", "8.5e22", "4.9e-324", "1e-999", "0e999"),
);

test("every number is the double that Number gives", async () => {
  const texts = fc.sample(spellings, { seed: 1, numRuns: 40_000 });
  const { values } = await readTable(`x\n${texts.join("\n")}`);
  expect(texts.filter((text, at) => !Object.is(values[at], Number(text)))).toEqual([]);
});

test("the 17 digits that pandas writes are read the quick way", () => {
  const out = new Float64Array(1);
  for (let seed = 1; seed < 2000; seed++) {
    const value = 1 + Math.sin(seed) ** 2;
    readPlainNumber(Buffer.from(`${value}\n`), 0, 46, out, 0);
    expect(out[0]).toBe(value);
  }
});

test("cells that Papa Parse writes come back, however the stream is cut", async () => {
  const label = fc
    .array(fc.constantFrom("a", "é", "酒", '"', ",", ";", "\n", "\r\n", " ", "#"), { maxLength: 6 })
    .map((parts) => `<${parts.join("")}>`);
  const rows = fc.array(fc.tuple(moderate, label, moderate), { minLength: 3, maxLength: 12 });
  const dialect = fc.record({
    delimiter: fc.constantFrom(",", ";", "\t"),
    newline: fc.constantFrom("\n", "\r\n", "\r"),
    quotes: fc.boolean(),
  });
  const property = fc.asyncProperty(
    rows,
    dialect,
    fc.integer({ min: 1, max: 99 }),
    async (data, config, size) => {
      const text = Papa.unparse([["x", "label", "y"], ...data], config);
      const table = await readTable(inPieces(text, size), { label: "label", keepConstant: true });
      expect(table.labels).toEqual(data.map((row) => row[1]));
      expect([...table.values]).toEqual(data.flatMap(([x, , y]) => [x, y]));
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 300 });
});

test.each([
  [20_000, 9],
  [6, 20_000],
])("reads %i × %i numbers whole, as a stream, and transposed", async (height, width) => {
  const entry = (i, j) => ((i + 1) * (j + 3) * 7919 + i * i) % 10_007;
  const rows = Array.from({ length: height }, (_, i) => Array.from({ length: width }, (_, j) => entry(i, j)));
  const options = { header: false, keepConstant: true };
  for (const source of [csv(rows), inPieces(csv(rows), 5000)]) {
    const { values } = await readTable(source, options);
    expect(values.length).toBe(height * width);
    expect(values.every((value, at) => value === entry(Math.floor(at / width), at % width))).toBe(true);
  }
  const { values } = await readTable(csv(rows), { ...options, transpose: true });
  expect(values.every((value, at) => value === entry(at % height, Math.floor(at / height)))).toBe(true);
});
