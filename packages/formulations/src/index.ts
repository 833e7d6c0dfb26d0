export { type CatalogueEntry, type FormulationName, formulations } from "./catalogue.ts";
export { type Context, type Loadings, latex } from "./context.ts";
export {
  type Formulate,
  type Formulation,
  type FormulationOptions,
  MissingVariableError,
} from "./formulation.ts";
export { type Inequality, unconstrained, type Variables } from "./inequality.ts";
export { basic } from "./paper/basic.ts";
export type { CoreVariables } from "./paper/core.ts";
export {
  componentOffDiagonal,
  componentRowSum,
  extended,
  offDiagonal,
  perspective,
  rowNorm,
  rowSum,
} from "./paper/extended.ts";
export { type GershgorinVariables, gershgorin } from "./paper/gershgorin.ts";
export { type NonconvexVariables, nonconvex, nonconvexWithGershgorin } from "./paper/nonconvex.ts";
export { type PermutationVariables, permutation } from "./paper/permutation.ts";
export { rankOne } from "./paper/rank-one.ts";
export { soc } from "./paper/soc.ts";
export type { SupportVariables } from "./paper/support.ts";
export type { Parameters, Specification } from "./specification.ts";
