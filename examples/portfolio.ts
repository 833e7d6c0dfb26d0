// The portfolio of least variance that earns a given return. The variance is bounded by a rotated cone.
import { scs } from "@spca/backend-scs";
import { dot, eq, ge, Model, multiply, rotatedCone, sum } from "@spca/model";

const assets = ["bonds", "property", "shares"];
const expectedReturn = [0.03, 0.06, 0.1];
// F, where the covariance of the returns is FᵀF.
const riskFactor = [
  [0.05, 0.02, 0.01],
  [0, 0.12, 0.08],
  [0, 0, 0.18],
];

const model = new Model();
const weights = model.vector("weights", assets.length, { lower: 0 });
const variance = model.scalar("variance", { upper: 1 });

model.add("invested", eq(sum(weights), 1));
model.add("return", ge(dot(expectedReturn, weights), 0.07));
model.add("risk", rotatedCone(multiply(riskFactor, weights), variance, 1)); // ‖F·weights‖² ≤ variance · 1
model.minimize(variance);

const solution = await model.solve(scs(), { tolerance: 1e-8 });
console.log(`${solution.status}: variance ${solution.value(variance).toFixed(6)}`);
console.log(`no portfolio has less than ${solution.certifiedBound?.toFixed(6)}`);
for (const [i, weight] of solution.value(weights).entries()) console.log(`${assets[i]} ${weight.toFixed(3)}`);
console.log(
  `one more point of return adds ${(0.01 * Number(solution.dual("return"))).toFixed(4)} to the variance`,
);
