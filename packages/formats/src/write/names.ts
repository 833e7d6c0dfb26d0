/** What names a format can hold. */
export interface NameRules {
  /** A name that the format can hold. A name that it holds already stays as it is. */
  readonly repair: (name: string) => string;
  readonly longest: number;
}

/** Names that are safe and distinct. A name that is both to begin with is never changed. */
export function safeNames(names: readonly string[], { repair, longest }: NameRules): string[] {
  const taken = new Set<string>();
  const claim = (name: string): boolean => !taken.has(name) && taken.add(name).size > 0;
  const repaired = names.map((name) => repair(repair(name).slice(0, longest)).slice(0, longest));
  const kept = names.map((name, index) => repaired[index] === name && claim(name));
  let serial = 1;
  return repaired.map((stem, index) => {
    if (kept[index]) return stem;
    let name = stem;
    while (!claim(name)) {
      const suffix = `_${(++serial).toString(longest < 16 ? 36 : 10)}`;
      name = stem.slice(0, longest - suffix.length) + suffix;
    }
    return name;
  });
}

export function namesOf({ count, name }: { count: number; name: (index: number) => string }): string[] {
  return Array.from({ length: count }, (_, index) => name(index));
}
