import { type Chunks, chunksOf, sizeOf } from "./bytes/chunks.ts";
import { quote, TableError } from "./messages.ts";
import { asMatrix } from "./table/matrix.ts";
import { asObservations } from "./table/observations.ts";
import { readGrid } from "./table/read-grid.ts";
import { checkWords, chosenColumns } from "./table/select.ts";
import type { ReadOptions, Table, TableSource } from "./types.ts";
import { Watch } from "./watch.ts";

const CHOICES = {
  input: ["data", "matrix"],
  missing: ["drop-rows", "drop-columns", "mean", "pairwise"],
  decimal: ["point", "comma"],
} as const;

/**
 * Reads a table of observations, or a symmetric matrix, as Excel, R or pandas saved it.
 *
 * @throws An error whose `code` is `ERR_SPCA_INPUT` if the file is faulty or ambiguous. Its message names the
 * place, and the command-line option that settles the matter.
 */
export async function readTable(source: TableSource, options: ReadOptions = {}): Promise<Table> {
  checkOptions(options);
  const warnings: string[] = [];
  const watch = new Watch(options, sizeOf(source));
  const bytes = watched(chunksOf(source), watch);
  const decoded = typeof source === "string" ? { ...options, encoding: undefined } : options;
  const grid = await readGrid(bytes, decoded, watch, warnings).finally(() => bytes.return());
  const chosen = chosenColumns(grid, options);
  if (!grid.ragged) checkWords(grid, chosen, options);
  const matrix = options.input === "data" ? undefined : asMatrix(grid, chosen, options, warnings);
  return matrix ?? asObservations(grid, chosen, options, warnings);
}

async function* watched(chunks: Chunks, watch: Watch): Chunks {
  for await (const chunk of chunks) {
    watch.bytes += chunk.length;
    await watch.check();
    yield chunk;
  }
}

function checkOptions(options: ReadOptions): void {
  for (const [name, choices] of Object.entries<readonly string[]>(CHOICES)) {
    const value = options[name as keyof typeof CHOICES];
    if (value !== undefined && !choices.includes(value))
      throw new TableError(`--${name} cannot be ${quote(String(value))}. Give one of ${choices.join(", ")}.`);
  }
  const { skip = 0 } = options;
  if (!Number.isInteger(skip) || skip < 0)
    throw new TableError(`--skip must be a whole number of lines, not ${skip}.`);
}
