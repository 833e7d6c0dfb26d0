import type { RowProfile } from "../bounds/row-profile.ts";
import type { Instance } from "../core/instance.ts";
import type { Steps } from "../core/run.ts";
import { type Certified, certify } from "./certify.ts";
import type { Incumbent } from "./incumbent.ts";
import { Relaxation } from "./relaxation.ts";
import { firstStrong, widerStrong } from "./stages.ts";
import { strongBlock } from "./strong-block.ts";

const LEAST_BATCH = 10;
/** The most iterations on a block before a wider one is tried, and in all. */
const TRIAL_ITERATIONS = 300;
const MOST_ITERATIONS = 3000;
/** Iterations end when their later half moved the bound by less than this share of the gap. */
const CONVERGED = 0.03;
/** A block is widened until that closes less than this share of the gap. */
const WIDE_ENOUGH = 0.03;
/** A tree takes the smallest block whose bound is within this share of the gap from the best. */
const NEAR_ENOUGH = 0.1;

/** The relaxation on one strong block, with its best bound. */
export interface Stage {
  relaxation: Relaxation;
  certified: Certified;
  /** The bound after each batch of iterations, and the number of those. */
  history: number[];
  iterations: number;
}

/** The split bound on all supports. It is solved on a small strong block, and on wider ones while that pays. */
export class Root {
  readonly #instance: Instance;
  readonly #profile: RowProfile;
  readonly #incumbent: Incumbent;
  readonly #stages: Stage[] = [];
  #best: Stage | undefined;

  constructor(instance: Instance, profile: RowProfile, incumbent: Incumbent) {
    this.#instance = instance;
    this.#profile = profile;
    this.#incumbent = incumbent;
  }

  /** The stage with the least bound. */
  get best(): Stage | undefined {
    return this.#best;
  }

  get bound(): number {
    return this.#best?.certified.value ?? Number.POSITIVE_INFINITY;
  }

  /** Solves ever wider blocks roughly, until the weak features cost little. */
  *widen(): Steps {
    let strong = firstStrong(this.#instance, this.#profile, this.#knownFeatures());
    while (strong) {
      const before = this.bound;
      const { relaxation, certified } = yield* this.#begin(strong);
      const paid = before - this.bound > WIDE_ENOUGH * this.#incumbent.distance(this.bound);
      if (!paid && !certified.parts.some((part) => part.weakCounts)) return;
      strong = widerStrong(this.#instance, relaxation, this.#knownFeatures());
    }
  }

  /** Solves a stage to the end, and then with β if it has no weak features, whose rows β would raise. */
  *complete(stage: Stage, iterations: number = MOST_ITERATIONS): Steps {
    yield* this.#converge(stage, iterations);
    const { relaxation, certified } = stage;
    if (relaxation.block.weak.length > 0) return;
    stage.relaxation = relaxation.withRewards(certified.parts[0].excess);
    stage.history = [];
    stage.iterations = 0;
    yield* this.#converge(stage, iterations);
  }

  /** Ever wider stages for a tree: first the one on which it should gain most in a given time. */
  *stageToBranch(last?: Stage): Steps<Stage | undefined> {
    const enough = this.bound + NEAR_ENOUGH * Math.max(0, this.#incumbent.distance(this.bound));
    let stage = last
      ? this.#stages.at(this.#stages.indexOf(last) + 1)
      : this.#stages.find(({ certified }) => certified.value <= enough);
    if (last && !stage) {
      const strong = widerStrong(this.#instance, last.relaxation, this.#knownFeatures());
      stage = strong && (yield* this.#begin(strong));
    }
    if (stage) yield* this.complete(stage, 2 * TRIAL_ITERATIONS);
    return stage;
  }

  #knownFeatures(): number[] {
    return this.#incumbent.candidate?.vectors.flatMap((u) => u.support) ?? [];
  }

  *#begin(strong: readonly number[]): Steps<Stage> {
    const relaxation = Relaxation.whole(yield* strongBlock(this.#instance, this.#profile, strong));
    yield* relaxation.iterate(LEAST_BATCH);
    const stage = { relaxation, certified: yield* certify(relaxation), history: [], iterations: LEAST_BATCH };
    this.#stages.push(stage);
    if (stage.certified.value < this.bound) this.#best = stage;
    yield* this.#converge(stage, TRIAL_ITERATIONS);
    return stage;
  }

  #converged({ history }: Stage): boolean {
    if (history.length < 4) return false;
    const recent = history.slice(-4);
    const least = Math.min(...recent);
    const scale = Math.max(this.#incumbent.distance(least), 1e-6 * Math.abs(least));
    return Math.max(...recent) - least <= CONVERGED * scale;
  }

  *#converge(stage: Stage, iterations: number): Steps {
    const { relaxation } = stage;
    while (stage.iterations < iterations && !this.#converged(stage)) {
      const batch = Math.max(LEAST_BATCH, Math.ceil(stage.iterations / 4));
      yield* relaxation.iterate(batch);
      stage.iterations += batch;
      const certified = yield* certify(relaxation);
      if (certified.value < stage.certified.value) stage.certified = certified;
      if (certified.value < this.bound) this.#best = stage;
      if (stage.history.push(certified.value) % 4 === 0) yield* this.#incumbent.round(relaxation);
    }
  }
}
