// Reads one MPS file with one reader, and prints what that cost: `model-reading.ts spca|highs FILE`.
import { readFileSync } from "node:fs";
import { readProblem } from "@spca/formats";
import loadHighs from "highs";
import { peakMegabytes } from "../measure.ts";

export interface ModelReadingReport {
  readonly nonZeros: number;
  readonly seconds: number;
  /** On all threads. */
  readonly processorSeconds: number;
  /** The peak, less what the process held before it read. */
  readonly megabytes: number;
}

const [reader, path] = process.argv.slice(2);
const highs = reader === "highs" ? await loadHighs() : undefined;

async function countNonZeros(data: Uint8Array): Promise<number> {
  if (!highs) return (await readProblem(data, "mps")).linear.rows.value.length;
  return highs.withModel((model) => {
    model.options.set("output_flag", false);
    model.readModel({ format: "mps", data });
    return model.getDimensions().numNonzeros;
  });
}

const before = process.memoryUsage.rss() / 2 ** 20;
const usage = process.cpuUsage();
const start = performance.now();
const nonZeros = await countNonZeros(readFileSync(path));
const { user, system } = process.cpuUsage(usage);
const report: ModelReadingReport = {
  nonZeros,
  seconds: (performance.now() - start) / 1000,
  processorSeconds: (user + system) / 1e6,
  megabytes: peakMegabytes() - before,
};
console.log(JSON.stringify(report));
