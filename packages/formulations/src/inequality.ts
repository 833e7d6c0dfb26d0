import { defineFormulation, type Formulate } from "./formulation.ts";
import { coreVariables } from "./paper/core.ts";
import { anchorVariables, type GershgorinVariables } from "./paper/gershgorin.ts";
import { loadingVariables, type NonconvexVariables } from "./paper/nonconvex.ts";
import { type PermutationVariables, sortedVariables } from "./paper/permutation.ts";
import { binarySupport } from "./paper/support.ts";

/** The variables of all formulations. Reading one that the formulation at hand lacks is an error. */
export interface Variables extends PermutationVariables, GershgorinVariables, NonconvexVariables {}

/** A function that adds families of constraints to the model that it is given. */
export type Inequality<Given = Variables> = (variables: Given) => void;

/** Every formulation's variables, with none of their constraints: the model on which to test an inequality. */
export const unconstrained: Formulate<Variables> = defineFormulation({
  name: "unconstrained",
  convex: false,
  variables(context) {
    const support = binarySupport(context);
    return {
      ...sortedVariables(coreVariables(support)),
      ...anchorVariables(support),
      ...loadingVariables(support),
    };
  },
  maximize: () => 0,
  subjectTo: [],
});
