import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { readTable } from "@spca/data";
import { afterAll } from "vitest";

export const samplePath = (name) => join(import.meta.dirname, `../../../examples/data/${name}.csv`);
export const sample = async (name) => ({
  name: `${name}.csv`,
  table: await readTable(readFileSync(samplePath(name))),
});
export const wine = await sample("wine");

/** Rows without the one field that differs from run to run. */
export const timeless = (rows) => rows.map(({ seconds, ...row }) => row);

export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "spca-sweep-"));
  afterAll(() => rmSync(folder, { recursive: true }));
  return folder;
}
