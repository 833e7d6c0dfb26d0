// Targets: 50 MB/s, in at most twice the memory of the numbers themselves beside the process's own.
import { appendFileSync, mkdtempSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { printTable, probe } from "../measure.ts";
import type { ReadingReport } from "../probes/reading.ts";

const CASES = [
  { rows: 100, columns: 20_000, digits: 6, readers: ["spca", "papaparse"] },
  { rows: 20_000, columns: 200, digits: 17, readers: ["spca", "papaparse"] },
  { rows: 100_000, columns: 200, digits: 6, readers: ["spca", "papaparse"] },
  { rows: 1_000_000, columns: 200, digits: 6, readers: ["spca"] },
];

/** Writes one block of up to 1,000 different rows again and again, since formatting is slower than reading. */
function writeTable(path: string, rows: number, columns: number, digits: number): void {
  const line = (cell: (column: number) => string): string =>
    `${Array.from({ length: columns }, (_, column) => cell(column)).join(",")}\n`;
  const blockRows = Math.min(rows, 1000);
  const lines = Array.from({ length: blockRows }, (_, row) =>
    line((column) => Math.tan(1 + row * columns + column).toPrecision(digits)),
  );
  const block = Buffer.from(lines.join(""));
  writeFileSync(
    path,
    line((column) => `x${column + 1}`),
  );
  for (let written = 0; written < rows; written += blockRows) appendFileSync(path, block);
}

export async function run(): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), "spca-reading-"));
  const path = join(folder, "table.csv");
  try {
    const records = CASES.flatMap(({ rows, columns, digits, readers }) => {
      writeTable(path, rows, columns, digits);
      const megabytes = statSync(path).size / 1e6;
      return readers.map((reader) => {
        const report = probe<ReadingReport>("reading", reader, path);
        if (report.numbers !== rows * columns) throw new Error(`${reader} read ${report.numbers} numbers.`);
        return {
          table: `${rows} × ${columns}, ${digits} digits`,
          "file, MB": megabytes,
          reader,
          seconds: report.seconds,
          "CPU seconds": report.processorSeconds,
          "MB/s": megabytes / report.seconds,
          "memory, MiB": report.megabytes,
          "memory / numbers": report.megabytes / ((8 * report.numbers) / 2 ** 20),
        };
      });
    });
    printTable(records);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
