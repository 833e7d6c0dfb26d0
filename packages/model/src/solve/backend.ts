import type { Problem, SetName } from "../problem/problem.ts";

/**
 * What a backend can take: a set, or one of the features named here. `quadratic` and `quadraticObjective`
 * mean convex ones, unless the backend also takes `nonconvex`. Every backend takes `linear`.
 */
export type Capability = SetName | "integer" | "quadraticObjective" | "nonconvex";

/** Whatever accepts some problems and not others: a backend, or a file format. */
export interface Target {
  /** What messages call it. */
  readonly name: string;
  /** What it takes as it is. */
  readonly sets: readonly Capability[];
  /** Pairs that it takes apart but not together, such as `["integer", "quadraticObjective"]`. */
  readonly excludes?: readonly (readonly [Capability, Capability])[];
}

/** A solver. It is only ever handed problems within its `sets`; bridges rewrite the rest. */
export interface Backend extends Target {
  /** Infeasibility and limits are statuses of the result, not exceptions. */
  solve(problem: Problem, options: BackendOptions): Promise<Result>;
}

/** Why a solve stopped. Whether there is a point to read is a separate question. */
export type Status =
  | "optimal"
  | "almost-optimal"
  | "infeasible"
  | "unbounded"
  | "infeasible-or-unbounded"
  | "time-limit"
  | "iteration-limit"
  | "memory-limit"
  | "cancelled"
  | "numerical-error";

/**
 * Multipliers y, one for each row of each set; a missing set counts as zeros.
 *
 * With σ = 1 when minimising and −1 when maximising, the Lagrangian is σ·objective − Σ y·(row − its bound).
 * So in either sense a cone's y lies in its dual cone, and a scalar row's y is positive where its lower
 * side binds and negative where its upper side does. For `psd`, y is the lower triangle of a PSD matrix S,
 * and the product is ⟨S, X⟩, which counts each off-diagonal entry twice.
 * Variables' bounds have no entry: their multipliers are what remains of the Lagrangian's gradient.
 */
export type Duals = { readonly [Set in SetName]?: Float64Array };

/** A point to start from, in the layout of the problem being solved. An earlier `Result` will do. */
export interface Start {
  readonly primal?: Float64Array | undefined;
  readonly duals?: Duals | undefined;
  /** A backend's own state, such as a basis. The backend checks that it fits before using it. */
  readonly state?: unknown;
}

/** A report from a running solve. */
export interface Progress {
  readonly seconds: number;
  readonly iterations?: number | undefined;
  readonly nodes?: number | undefined;
  readonly objective?: number | undefined;
  readonly bound?: number | undefined;
  /** A bound that is true whatever the tolerances, from a backend that proves one. */
  readonly certifiedBound?: number | undefined;
  /** One line of the solver's log. */
  readonly message?: string | undefined;
}

/** What every long computation takes. */
export interface Limits<Report = Progress> {
  /** In seconds. At the limit the best result so far is returned. */
  readonly timeLimit?: number | undefined;
  /** Stops the computation, which then returns its best result so far. */
  readonly signal?: AbortSignal | undefined;
  /** Called from time to time with the state of the computation. */
  readonly onProgress?: ((progress: Report) => void) | undefined;
}

/** The options that every backend takes. A solver's own settings go to its factory. */
export interface BackendOptions extends Limits {
  /** The relative accuracy of a continuous solve. Each backend has its own default. */
  readonly tolerance?: number | undefined;
  /** The relative gap at which a search over integers counts as optimal. */
  readonly gap?: number | undefined;
  /** Where to begin. A backend may ignore it. */
  readonly start?: Start | undefined;
}

/** Constraints and variable bounds that cannot all hold, by their positions in the problem. */
export interface Conflict {
  readonly constraints: readonly { readonly set: SetName; readonly index: number }[];
  readonly variables: readonly number[];
}

/** What a backend returns. */
export interface Result extends Start {
  /** Why it stopped. */
  readonly status: Status;
  /** The best point. After a stop it is an incumbent, or a continuous solver's last iterate. */
  readonly primal?: Float64Array | undefined;
  /** The last multipliers. With `infeasible`, a ray that proves it: the Lagrangian has σ = 0. */
  readonly duals?: Duals | undefined;
  /** The solver's own bound on the objective, constant included, true within its tolerances. */
  readonly bound?: number | undefined;
  /** A bound that is true whatever the tolerances, from a backend that proves one, as a tree of relaxations can. */
  readonly certifiedBound?: number | null | undefined;
  /** With `infeasible`, what cannot all hold, if the solver finds that. */
  readonly conflict?: Conflict | undefined;
  readonly iterations?: number | undefined;
  readonly nodes?: number | undefined;
}
