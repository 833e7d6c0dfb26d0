import { ProblemBuilder } from "@spca/model";

export const row = (...values) => ({ columns: values.map((_, j) => j), values });

/** Maximise x + 2y over a disc and a half-plane. */
export function disc(radius = 1) {
  const builder = new ProblemBuilder();
  builder.variable("x", 0);
  builder.variable("y", 0);
  builder.linear("cap", row(0, 1), -Infinity, 0.6);
  builder.cone("disc", "secondOrder", [{ ...row(), constant: radius }, row(1, 0), row(0, 1)]);
  builder.objective("maximize", row(1, 2));
  return builder.build();
}

/** A packing problem with `terms` scattered terms in each row. The more terms, the denser its factorisation. */
export function packing(size, terms, weight = 1) {
  let state = 1;
  const random = () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
  const builder = new ProblemBuilder();
  const all = Array.from({ length: size }, (_, j) => builder.variable(`x${j}`, 0, 1));
  for (let i = 0; i < size; i++) {
    const columns = Array.from({ length: terms }, () => Math.floor(size * random()));
    builder.linear(`row${i}`, { columns, values: columns.map(random) }, -Infinity, 1);
  }
  builder.objective("maximize", { columns: all, values: all.map(() => weight * random()) });
  return builder.build();
}
