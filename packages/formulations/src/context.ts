import {
  type Constraint,
  type Expression,
  type ExpressionLike,
  type FamilyOptions,
  type MatrixExpression,
  Model,
  matrix,
  type VariableOptions,
} from "@spca/model";
import type { Parameters } from "./specification.ts";

/** A feasible point: r orthonormal vectors within the budgets. `u[t][i]` is feature i's loading in component t. */
export type Loadings = readonly (readonly number[])[];

/** A variable, and its value at a feasible point. */
export type Meaning = readonly [Expression, (u: Loadings) => ExpressionLike];

/** What every inequality is given, besides the formulation's variables. */
export interface Context extends Parameters {
  /** The model to add to. */
  readonly model: Model;
  /**
   * Like `model.addEach`, with a constraint for each component t and each i, or each (i, j), under the sizes.
   * Components that share one copy of their variables share one copy of the constraint.
   */
  readonly addPerComponent: (
    name: string,
    sizes: readonly [] | readonly [number] | readonly [number, number],
    constraint: (t: number, i: number, j: number) => Constraint | undefined,
    options?: FamilyOptions,
  ) => void;
  /** Declares something for each component, and returns the r results. */
  readonly perComponent: <Declared>(declare: (t: number) => Declared) => Declared[];
  /** Declares a matrix of variables with a row for each feature and a column for each component. */
  readonly featuresByComponents: (name: string, options: VariableOptions) => MatrixExpression;
  /** Records a variable's value at a feasible point, so that points can be lifted. Returns the variable. */
  readonly standsFor: <Variable extends Expression>(
    variable: Variable,
    value: (u: Loadings) => ExpressionLike,
  ) => Variable;
}

/** A family's statement, as the last argument of `add`: latex`w_i \le 1`. */
export function latex(text: TemplateStringsArray, ...values: readonly unknown[]): FamilyOptions {
  return { latex: String.raw(text, ...values) };
}

/**
 * An empty model in which component t uses copy `copyOf[t]` of the variables. Copies are numbered from 0 with no
 * gaps. What the variables stand for is appended to `meanings`.
 */
export function createContext(
  parameters: Parameters,
  copyOf: readonly number[],
  meanings: Meaning[],
): Context {
  const { p, r } = parameters;
  const model = new Model();
  const owners = Array.from(new Set(copyOf), (_, copy) => copyOf.indexOf(copy));
  return {
    ...parameters,
    model,
    addPerComponent(name, sizes, constraint, options) {
      const [rows = 1, columns = 1] = sizes;
      const member = (t: number, index: number): Constraint | undefined =>
        owners[copyOf[t]] === t ? constraint(t, Math.floor(index / columns), index % columns) : undefined;
      model.addEach(name, sizes.length === 0 ? r : [r, rows * columns], member, options);
    },
    perComponent(declare) {
      const copies = owners.map((t) => declare(t));
      return copyOf.map((copy) => copies[copy]);
    },
    featuresByComponents(name, options) {
      const copies = model.matrix(name, p, owners.length, options);
      return matrix(p, r, (i, t) => copies.at(i, copyOf[t]));
    },
    standsFor(variable, value) {
      meanings.push([variable, value]);
      return variable;
    },
  };
}
