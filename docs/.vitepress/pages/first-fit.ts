// What the home page's command prints, from a real fit.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { readTable } from "@spca/data";
import { sparsePca } from "@spca/pca";
import { fitText } from "@spca/report";
import { root } from "../workspace.ts";

export async function firstFitPart(): Promise<string> {
  const table = await readTable(readFileSync(join(root, "examples/data/wine.csv")));
  const fit = await sparsePca(table, { components: 2, sparsity: 5 });
  return `\`\`\`text\n${fitText(fit).replace(/\nTime .*$/, "")}\n\`\`\`\n`;
}
