// Sparse PCA of a table: fit it, check the proof, and score a new row.
import { readFile } from "node:fs/promises";
import { readTable } from "@spca/data";
import { FittedModel, sparsePca, verifyCertificate } from "@spca/pca";
import { fitText } from "@spca/report";

const table = await readTable(await readFile(new URL("data/wine.csv", import.meta.url)));
const fit = await sparsePca(table, { components: 2, sparsity: 5, certificate: true });
console.log(fitText(fit));

// Anyone who has the table can derive the bound again from the certificate.
const verification = await verifyCertificate(JSON.stringify(fit.certificate), table);
console.log(`\nThe certificate ${verification.valid ? "holds" : "does not hold"}.`);

// A stored model scores new rows by column name, with the training data's centre and scale.
const model = FittedModel.fromJSON(JSON.stringify(fit.model));
const newWine = Object.fromEntries(table.names.map((name, j) => [name, table.values[j]]));
const scores = model.transform([newWine]).getRow(0);
console.log(`The first wine scores ${scores.map((score) => score.toFixed(2)).join(" and ")}.`);
