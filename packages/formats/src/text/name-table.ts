const HEADER = 4;

/**
 * Numbers names, and finds one from its place in a text without making a string of it. A look-up touches two
 * places in memory, where a Map of strings touches about five, and look-ups are most of reading an MPS file.
 */
export class NameTable {
  size = 0;
  /** Pairs of a hash and a place in the pool, by open addressing. Place 0 marks a free slot. */
  #slots = new Int32Array(64);
  /** For each name: its number and its length in two halves each, then its characters. */
  #pool = new Uint16Array(256);
  #used = 1;
  /** Unknown to whoever wrote the file, so that no file makes all its names collide. */
  readonly #seed = Math.floor(Math.random() * 2 ** 31);

  /** The number of the name between two positions of a text. */
  get(text: string, from = 0, to: number = text.length): number | undefined {
    const [slots, pool] = [this.#slots, this.#pool];
    const hash = this.#hash(text, from, to);
    const mask = slots.length - 2;
    for (let slot = hash & mask; slots[slot + 1] !== 0; slot = (slot + 2) & mask) {
      const place = slots[slot + 1];
      if (slots[slot] !== hash || (pool[place + 2] | (pool[place + 3] << 16)) !== to - from) continue;
      let at = from;
      while (at < to && pool[place + HEADER + at - from] === text.charCodeAt(at)) at++;
      if (at === to) return pool[place] | (pool[place + 1] << 16);
    }
    return undefined;
  }

  has(name: string): boolean {
    return this.get(name) !== undefined;
  }

  /** Adds a name that is not there yet. */
  add(name: string, number: number): void {
    const place = this.#used;
    this.#used += HEADER + name.length;
    if (this.#used > this.#pool.length) {
      const grown = new Uint16Array(2 * this.#used);
      grown.set(this.#pool);
      this.#pool = grown;
    }
    const pool = this.#pool;
    pool[place] = number;
    pool[place + 1] = number >>> 16;
    pool[place + 2] = name.length;
    pool[place + 3] = name.length >>> 16;
    for (let k = 0; k < name.length; k++) pool[place + HEADER + k] = name.charCodeAt(k);
    this.#insert(this.#hash(name, 0, name.length), place);
    if (4 * ++this.size <= this.#slots.length) return;
    const old = this.#slots;
    this.#slots = new Int32Array(2 * old.length);
    for (let slot = 0; slot < old.length; slot += 2)
      if (old[slot + 1] !== 0) this.#insert(old[slot], old[slot + 1]);
  }

  #insert(hash: number, place: number): void {
    const slots = this.#slots;
    const mask = slots.length - 2;
    let slot = hash & mask;
    while (slots[slot + 1] !== 0) slot = (slot + 2) & mask;
    slots[slot] = hash;
    slots[slot + 1] = place;
  }

  #hash(text: string, from: number, to: number): number {
    let hash = this.#seed;
    for (let at = from; at < to; at++) {
      hash = Math.imul(hash ^ text.charCodeAt(at), 0x9e3779b1);
      hash ^= hash >>> 15;
    }
    return hash;
  }
}
