// SCS calls a program infeasible once ‖Aᵀy‖ < ε·|bᵀy|, which shows only that no solution is smaller than 1/ε. So it
// says that of x ≥ 1e8, and likewise calls a program with large costs unbounded.
import {
  type Answer,
  type Columns,
  type ConeProgram,
  type Iterate,
  type NativeRun,
  type NativeScs,
  statusValues,
} from "./native.ts";
import type { ScsSettings } from "./settings.ts";

const defaultTolerance = 1e-7;
/** A verdict stands unless the data call for a tolerance this many times smaller. */
const leeway = 100;

const largest = (values: Float64Array): number =>
  values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);

/** b, with a cap on the sides of the inequalities that hold at zero, which may be very loose. */
const capped = ({ b, cone }: ConeProgram, cap: number): Float64Array =>
  b.map((side, i) => (i >= cone.z && i < cone.z + cone.l ? Math.min(side, cap) : side));

/** The size of x that the rows force. */
function primalSize(program: ConeProgram): number {
  const { A, b } = program;
  const entries = new Float64Array(b.length);
  for (const [k, i] of A.row.entries()) entries[i] = Math.max(entries[i], Math.abs(A.value[k]));
  return largest(capped(program, 0).map((side, i) => side / (entries[i] || 1)));
}

/** The size of the multipliers, or of x, that it takes to balance the costs. */
function dualSize({ A, P, c }: ConeProgram): number {
  const over = ({ start, value }: Columns): number =>
    largest(c.map((cost, j) => cost / (largest(value.subarray(start[j], start[j + 1])) || 1)));
  return Math.max(over(A), P ? over(P) : 0);
}

/** The factor by which the tolerance of an answer's verdict must shrink for the data; 0 if it has no verdict. */
function doubt({ statusVal }: Answer, program: ConeProgram): number {
  if (statusVal === statusValues.infeasible) return primalSize(program);
  return statusVal === statusValues.unbounded ? dualSize(program) : 0;
}

/** Solves for x/β and y/γ, which brings large sides and costs down to 1, with a tolerance for what scale remains. */
function solveScaled(
  native: NativeScs,
  program: ConeProgram,
  settings: ScsSettings,
  run: NativeRun,
  beta: number,
): Answer {
  const { P, b, c } = program;
  const gamma = Math.max(1, largest(c));
  const times = (values: ArrayLike<number>, factor: number): Float64Array =>
    Float64Array.from(values, (value) => value * factor);
  const scaled = {
    ...program,
    b: times(b, 1 / beta),
    c: times(c, 1 / gamma),
    P: P && { ...P, value: times(P.value, beta / gamma) },
  };
  const epsInfeas =
    (settings.epsInfeas ?? defaultTolerance) / Math.max(1, primalSize(scaled), dualSize(scaled));
  const { x, y, s, info, ...answer } = native.solve(
    scaled,
    { ...settings, epsInfeas },
    { ...run, onLog: undefined },
  );
  return {
    ...answer,
    x: x && times(x, beta),
    y: y && times(y, gamma),
    s: s && times(s, beta),
    info: { ...info, dobj: info.dobj * beta * gamma },
  };
}

/** Solves, and solves again if the scale of the data could explain a verdict that there is no optimum. */
export function solveWithSoundVerdict(
  native: NativeScs,
  program: ConeProgram,
  settings: ScsSettings,
  run: NativeRun,
  start: Iterate | undefined,
): Answer {
  const first = native.solve(program, settings, run, start);
  const forced = Math.max(1, largest(capped(program, 0)));
  const answer = doubt(first, program) > leeway ? solveScaled(native, program, settings, run, forced) : first;
  const loosest = largest(program.b);
  if (answer.statusVal !== statusValues.infeasible || loosest <= leeway * forced) return answer;
  // Rounding in y, times a very loose side, passes for a ray too. A point within tighter sides refutes it.
  const tighter = {
    ...program,
    b: capped(program, leeway * forced),
    c: program.c.map(() => 0),
    P: undefined,
  };
  const accuracy = { epsAbs: 1e-8, epsRel: 1e-8, maxIters: 500 + 2 * answer.info.iter };
  const refuted = native.solve(tighter, accuracy, { ...run, onLog: undefined }).info.status === "solved";
  return refuted ? solveScaled(native, program, settings, run, loosest) : answer;
}
