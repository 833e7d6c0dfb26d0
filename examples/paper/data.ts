import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { readTable } from "@spca/data";
import { InputError } from "@spca/model";
import type { DataSet } from "@spca/sweep";

/** The paper's data sets (its Table EC.1), narrowest first. */
export const DATA_SETS: readonly string[] = [
  ...["pitprops", "wine", "ionosphere", "lung", "geography", "communities"],
  ...["arrhythmia", "voice", "gait", "gastro", "micromass"],
];

export const WHERE_TO_FIND: string = `The authors publish their code and data at https://github.com/ryancorywright/MultipleComponentsSoftware.
The tables come from https://archive.ics.uci.edu, and pitprops from the R package elasticnet.
Save each as NAME.cor.csv (a correlation matrix) or NAME.csv (observations), and give the folder with --data.
The names are ${DATA_SETS.join(", ")}.`;

const SAMPLES = fileURLToPath(new URL("../data", import.meta.url));

/** The paper divides by p, in which constant columns count, so they are kept here. */
export const widthOf = ({ table }: DataSet): number => table.names.length;

/** Those of the wanted data sets that the folder has. Among the samples Wine, which is as wide, stands in for pitprops. */
export async function loadData(wanted: readonly string[], folder: string | undefined): Promise<DataSet[]> {
  const names = new Set(folder ? wanted : wanted.map((name) => (name === "pitprops" ? "wine" : name)));
  const data: DataSet[] = [];
  for (const name of names) {
    const path = [`${name}.cor.csv`, `${name}.csv`]
      .map((file) => join(folder ?? SAMPLES, file))
      .find(existsSync);
    if (path) data.push({ name, table: await readTable(await readFile(path), { keepConstant: true }) });
  }
  const absent = wanted.filter((name) => !data.some((set) => set.name === name));
  const place = folder ?? "the samples";
  if (data.length === 0 && absent.length > 0)
    throw new InputError(`There is no ${absent.join(" or ")} in ${place}.\n${WHERE_TO_FIND}`);
  if (absent.length > 0)
    console.error(
      `Running on ${data.map(({ name }) => name).join(", ")}. Not in ${place}: ${absent.join(", ")}.\n${WHERE_TO_FIND}\n`,
    );
  return data;
}
