// Reads one file with one reader, and prints what that cost: `reading.ts spca|papaparse FILE`.
import { createReadStream } from "node:fs";
import { readTable } from "@spca/data";
import Papa from "papaparse";
import { peakMegabytes } from "../measure.ts";

export interface ReadingReport {
  readonly numbers: number;
  readonly seconds: number;
  /** On all threads. */
  readonly processorSeconds: number;
  /** The peak, less what the process held before it read. */
  readonly megabytes: number;
}

const [reader, path] = process.argv.slice(2);
const stream = createReadStream(path, { highWaterMark: 1 << 18 });

/** Papa Parse at its quickest: streaming, and with none of the checks that `readTable` makes. */
function withPapaParse(): Promise<number> {
  const rows: Float64Array[] = [];
  return new Promise((resolve) =>
    Papa.parse<string[]>(stream, {
      chunk: ({ data }) => {
        for (const cells of data) rows.push(new Float64Array(cells.map(Number)));
      },
      complete: () => resolve((rows.length - 1) * rows[0].length),
    }),
  );
}

const before = process.memoryUsage.rss() / 2 ** 20;
const usage = process.cpuUsage();
const start = performance.now();
const numbers = reader === "spca" ? (await readTable(stream)).values.length : await withPapaParse();
const { user, system } = process.cpuUsage(usage);
const report: ReadingReport = {
  numbers,
  seconds: (performance.now() - start) / 1000,
  processorSeconds: (user + system) / 1e6,
  megabytes: peakMegabytes() - before,
};
console.log(JSON.stringify(report));
