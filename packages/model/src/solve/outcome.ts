import type { Result } from "./backend.ts";

/** A backend's result in the terms of the problem that was asked, with what can be derived from it. */
export interface Outcome extends Result {
  /** The objective at `primal`, or null without one. */
  readonly objective: number | null;
  /** A bound that holds whatever the solver's accuracy; null where the variables lack the bounds for one. */
  readonly certifiedBound: number | null;
  /** Whether the backend solved a relaxation: PSD cones as 2 × 2 minors with eigenvector cuts. */
  readonly relaxed: boolean;
  /** For such a relaxation, minus the lowest eigenvalue at `primal` of a matrix that should be PSD. */
  readonly psdViolation?: number | undefined;
  readonly seconds: number;
}
