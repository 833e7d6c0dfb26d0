import type { Candidate, Instance, SparseVector } from "../core/instance.ts";
import type { Random } from "../core/random.ts";
import type { Steps } from "../core/run.ts";
import { COARSE, Descent, GAIN } from "./descent.ts";
import { Frame, type Meter, takeWork } from "./frame.ts";
import { Grower } from "./grower.ts";
import { Kicks } from "./kicks.ts";
import { FINE } from "./polish.ts";
import { Polisher } from "./polisher.ts";
import { Products } from "./products.ts";
import { Seeds } from "./seeds.ts";

/** What a walk and its owner exchange. */
export interface Exchange {
  /** Starts from elsewhere that wait for their turn. */
  readonly offers: (readonly SparseVector[])[];
  /** Takes a feasible candidate that is at least as good as the last. */
  readonly publish: (candidate: Candidate) => void;
}

const OPERATIONS_PER_YIELD = 1e6;
/** How many swaps a component tries in any descent, and in one that has gained on the walk's position. */
const NARROW = 3;
const BROAD = 16;
const VISITS = 1 << 13;

/** Iterated local search for free and disjoint supports: kick, descend by swaps, and keep what gains. */
export class Walk {
  readonly #instance: Instance;
  readonly #exchange: Exchange;
  readonly #random: Random;
  readonly #meter: Meter = { operations: 0 };
  readonly #frame: Frame;
  readonly #current: Frame;
  readonly #best: Frame;
  readonly #polisher: Polisher;
  readonly #descent: Descent;
  readonly #seeds: Seeds;
  readonly #kicks: Kicks;
  /** The supports and variances of recent local optima. */
  readonly #visitedHashes = new Int32Array(VISITS);
  readonly #visitedVariances = new Float64Array(VISITS).fill(Number.NEGATIVE_INFINITY);
  #unrefined = false;

  constructor(instance: Instance, start: Candidate, exchange: Exchange, random: Random) {
    const { sigma, budgets } = instance;
    const meter = this.#meter;
    const blank = (): Frame => new Frame(budgets.each.length, Math.max(...budgets.each));
    this.#instance = instance;
    this.#exchange = exchange;
    this.#random = random;
    this.#frame = blank();
    this.#current = blank();
    this.#best = blank();
    const products = new Products(sigma, meter);
    const grower = new Grower(sigma.size, this.#frame, products, meter);
    this.#polisher = new Polisher(sigma, this.#frame, meter);
    this.#descent = new Descent(instance, this.#polisher, products, grower, meter);
    this.#seeds = new Seeds(sigma, random);
    this.#kicks = new Kicks(instance, this.#frame, grower, this.#seeds, random);
    this.#frame.load(start.vectors);
    this.#polisher.polish(COARSE);
    this.#best.copy(this.#frame);
  }

  *steps(): Steps {
    const { each, total } = this.#instance.budgets;
    yield* this.#restart(true);
    yield* this.#seeds.rank(Math.max(2, Math.ceil(total / each.length)));
    yield* this.#restart(true);
    for (let failures = 0; ; ) {
      const offer = this.#exchange.offers.shift();
      if (offer === undefined && failures > 10 * each.length) {
        yield* this.#restart(false);
        failures = 0;
        continue;
      }
      this.#frame.copy(this.#current);
      if (offer === undefined) this.#kicks.kick();
      else this.#kicks.load(offer);
      failures = (yield* this.#descend(false)) ? 0 : failures + 1;
      if (this.#due()) yield this.#work();
    }
  }

  /** Moves the walk to new components, or to a disturbed copy of the best. With many components, most often that. */
  *#restart(greedy: boolean): Steps {
    const frame = this.#frame;
    const fresh = greedy || this.#random.uniform() * frame.count < 2;
    this.#current.copy(this.#best);
    frame.copy(this.#best);
    if (fresh) {
      for (let t = 0; t < frame.count; t++) frame.clear(t);
      const { each } = this.#instance.budgets;
      const order = this.#random.permutation(frame.count);
      if (greedy) order.sort((s, t) => each[t] - each[s]);
      for (const t of order) {
        this.#kicks.plant(t, greedy);
        if (this.#due()) yield this.#work();
      }
    } else for (let kicks = 0; kicks < 2; kicks++) this.#kicks.kick();
    yield* this.#descend(true);
  }

  /** Descends from the edited frame. Moves the walk there if that gains, or is forced, and says whether it did. */
  *#descend(forced: boolean): Steps<boolean> {
    const descent = this.#descent;
    const { base } = descent;
    this.#meter.operations += 2000;
    if (!this.#polisher.polish(COARSE) || !this.#admissible()) return false;
    descent.open.fill(0);
    descent.adopt();
    for (let t = this.#visited() ? -1 : descent.next(); t >= 0; t = descent.next()) {
      if (descent.improve(t, NARROW) && this.#visited()) break;
      if (this.#due()) yield this.#work();
    }
    this.#visit();
    if (!forced && !base.beats(this.#current, 10 * GAIN)) return false;
    descent.open.fill(1);
    for (let t = descent.next(); t >= 0; t = descent.next()) {
      descent.improve(t, BROAD);
      if (this.#due()) yield this.#work();
    }
    if (this.#record()) yield* this.#refine();
    this.#current.copy(base);
    return true;
  }

  /** Whether the polished frame has every component, and no overlap where none is allowed. */
  #admissible(): boolean {
    if (this.#instance.budgets.supports === "disjoint" && this.#polisher.cluster.pairCount > 0) return false;
    return !this.#frame.sizes.includes(0);
  }

  /** Polishes the best frame to full precision, cluster by cluster, so that each is measured on its own scale. */
  *#refine(): Steps {
    const { base, open } = this.#descent;
    const frame = this.#frame;
    const { cluster } = this.#polisher;
    open.fill(1);
    for (let t = 0; t < frame.count; t++) {
      if (open[t] === 0) continue;
      frame.copy(base);
      frame.edited[t] = 1;
      if (this.#polisher.polish(FINE) && !base.beats(frame, 1e-13)) base.copy(frame);
      for (let m = 0; m < cluster.memberCount; m++) open[cluster.members[m]] = 0;
      if (this.#due()) yield this.#work();
    }
    this.#publish();
  }

  #visited(): boolean {
    const { base } = this.#descent;
    const hash = base.hash();
    const known = this.#visitedVariances[hash & (VISITS - 1)];
    return (
      this.#visitedHashes[hash & (VISITS - 1)] === hash &&
      Math.abs(base.variance() - known) < 1e-5 * Math.abs(known)
    );
  }

  #visit(): void {
    const { base } = this.#descent;
    const hash = base.hash();
    this.#visitedHashes[hash & (VISITS - 1)] = hash;
    this.#visitedVariances[hash & (VISITS - 1)] = base.variance();
  }

  /** Publishes the base if it is the best so far. Returns whether the best awaits its last polish. */
  #record(): boolean {
    const { base } = this.#descent;
    if (base.sizes[0] > 0 && base.beats(this.#best, GAIN)) {
      this.#publish();
      this.#unrefined = true;
    }
    return this.#unrefined;
  }

  #publish(): void {
    const { base } = this.#descent;
    this.#unrefined = false;
    this.#best.copy(base);
    this.#exchange.publish({ vectors: base.vectors(), variance: base.variance() });
    this.#meter.operations += 200 * base.used();
  }

  #due(): boolean {
    return this.#meter.operations > OPERATIONS_PER_YIELD;
  }

  /** Publishes what a long descent has reached, since the caller may stop at any yield. */
  #work(): number {
    this.#record();
    return takeWork(this.#meter);
  }
}
