import { symmetricEigen } from "@spca/linalg";
import { ConstraintsBuilder } from "../problem/constraints-builder.ts";
import { coneValue, unpackTriangle } from "../problem/evaluate.ts";
import type { ConeConstraints, Constraints } from "../problem/problem.ts";

/** vᵀXv ≥ 0 for one PSD constraint. */
interface Cut {
  readonly cone: number;
  readonly vector: Float64Array;
  multiplier: number;
  idleRounds: number;
}

/** Each cut is a dense row, so a round adds few to a large matrix. */
const NEW_TERMS_PER_MATRIX = 20_000;
const MOST_IDLE_ROUNDS = 3;

/** The eigenvector cuts that stand in for PSD cones. */
export class CutPool {
  readonly #psd: ConeConstraints;
  #cuts: Cut[] = [];

  constructor(psd: ConeConstraints) {
    this.#psd = psd;
  }

  get multipliers(): Float64Array {
    return Float64Array.from(this.#cuts, (cut) => cut.multiplier);
  }

  /** The cuts as linear rows. */
  constraints(): Constraints {
    const { rows, constant, name } = this.#psd;
    const written = new ConstraintsBuilder();
    for (const cut of this.#cuts) {
      let offset = 0;
      this.#forEachEntry(cut, (row, product, diagonal) => {
        const weight = diagonal ? product : 2 * product;
        written.copy(rows, row, weight);
        offset += weight * constant[row];
      });
      written.linear(-offset, Infinity, cut.cone);
    }
    return written.build(name);
  }

  /** Notes the rows' multipliers μ, and adds Σ μ·vvᵀ to the PSD constraints' own. */
  absorb(multipliers: Float64Array, psdDuals: Float64Array): void {
    const negligible = 1e-6 * multipliers.reduce((largest, mu) => Math.max(largest, mu), 0);
    this.#cuts.forEach((cut, index) => {
      cut.multiplier = Math.max(0, multipliers[index]);
      cut.idleRounds = cut.multiplier > negligible ? 0 : cut.idleRounds + 1;
      this.#forEachEntry(cut, (row, product) => {
        psdDuals[row] += cut.multiplier * product;
      });
    });
  }

  /** Drops idle cuts, and adds those that x violates by more than the tolerance. Returns the worst violation. */
  separate(x: Float64Array, tolerance: number): number {
    this.#cuts = this.#cuts.filter((cut) => cut.idleRounds < MOST_IDLE_ROUNDS);
    let worst = 0;
    for (let cone = 0; cone < this.#psd.count; cone++) {
      const triangle = coneValue(this.#psd, cone, x);
      const { values, vectors } = symmetricEigen(unpackTriangle(triangle));
      const order = values.length;
      worst = Math.max(worst, -values[order - 1]);
      const last = Math.max(0, order - Math.ceil(NEW_TERMS_PER_MATRIX / triangle.length));
      for (let k = order - 1; k >= last && values[k] < -tolerance; k--) {
        const vector = vectors.data.slice(k * vectors.stride, k * vectors.stride + order);
        this.#cuts.push({ cone, vector, multiplier: 0, idleRounds: 0 });
      }
    }
    return worst;
  }

  #forEachEntry(
    { cone, vector }: Cut,
    visit: (row: number, product: number, diagonal: boolean) => void,
  ): void {
    let row = this.#psd.start[cone];
    for (let i = 0; i < vector.length; i++)
      for (let j = 0; j <= i; j++) visit(row++, vector[i] * vector[j], i === j);
  }
}
