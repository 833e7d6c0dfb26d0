// The paper's strongest semidefinite relaxation, (12), for two components of five features each on Wine.
import { readFile } from "node:fs/promises";
import { ipm } from "@spca/backend-ipm";
import { readTable } from "@spca/data";
import { permutation } from "@spca/formulations";
import { sparsePcaSpecification } from "@spca/pca";
import { formatUpperBound } from "@spca/report";

const table = await readTable(await readFile(new URL("data/wine.csv", import.meta.url)));
const problem = await sparsePcaSpecification(table, { components: 2, sparsity: 5 });

// Components with equal budgets are interchangeable, so they can share their variables.
const { model, variables } = permutation(problem, { symmetry: true });

const solution = await model.solve(ipm(), { timeLimit: 60 });
console.log(`Status: ${solution.status}`);
console.log(`Certified bound: ${formatUpperBound(solution.certifiedBound ?? Infinity)}\n`);

// Y stands for UUᵀ, so its diagonal shows how much of each feature the relaxation uses.
if (solution.objective !== null)
  for (const [i, weight] of solution.value(variables.Y.diagonal()).entries())
    console.log(Math.abs(weight).toFixed(3), problem.features[i]);
