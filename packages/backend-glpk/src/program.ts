import type { SolverTask } from "@spca/model/threads";
import type { GLPK, LP } from "glpk.js/node";

// GLPK aborts on a long name and merges equal ones, so it is given positions, never the model's own names.
export const columnName = (index: number): string => `x${index}`;
export const rowName = (index: number): string => `r${index}`;

/** A task as the named objects that glpk.js takes. */
export function programOf(glpk: GLPK, { variables, linear, cost, constant }: SolverTask<unknown>): LP {
  const names = Array.from(cost, (_, j) => columnName(j));
  const { start, column, value } = linear.rows;
  const termsOf = (i: number): LP["objective"]["vars"] =>
    Array.from(column.subarray(start[i], start[i + 1]), (j, k) => ({
      name: names[j],
      coef: value[start[i] + k],
    }));
  // Once one side of a row has fixed an integer, GLPK's presolve forgets the other. So each side is a row of its own.
  const integer = variables.integer.includes(1);
  const rowsOf = (i: number): LP["subjectTo"] => {
    const [name, vars, lower, upper] = [rowName(i), termsOf(i), linear.lower[i], linear.upper[i]];
    const bnds = boundsOf(glpk, lower, upper);
    if (!integer || bnds.type !== glpk.GLP_DB) return [{ name, vars, bnds }];
    return [
      { name, vars, bnds: boundsOf(glpk, lower, Infinity) },
      { name: `${name}u`, vars, bnds: boundsOf(glpk, -Infinity, upper) },
    ];
  };
  // The objective's constant is the cost of a variable fixed at 1, so that the relative gap takes it in.
  const one = "one";
  return {
    name: "problem",
    objective: {
      direction: glpk.GLP_MIN,
      name: "objective",
      vars: [...names.map((name, j) => ({ name, coef: cost[j] })), { name: one, coef: constant }],
    },
    subjectTo: [...linear.lower.keys()].flatMap(rowsOf),
    bounds: [
      ...names.map((name, j) => ({ name, ...boundsOf(glpk, variables.lower[j], variables.upper[j]) })),
      { name: one, ...boundsOf(glpk, 1, 1) },
    ],
    // Not `binaries`, which would override the bounds.
    generals: names.filter((_, j) => variables.integer[j]),
  };
}

function boundsOf(glpk: GLPK, lb: number, ub: number): { type: number; lb: number; ub: number } {
  if (lb === ub) return { type: glpk.GLP_FX, lb, ub };
  if (lb === -Infinity) return { type: ub === Infinity ? glpk.GLP_FR : glpk.GLP_UP, lb, ub };
  return { type: ub === Infinity ? glpk.GLP_LO : glpk.GLP_DB, lb, ub };
}
