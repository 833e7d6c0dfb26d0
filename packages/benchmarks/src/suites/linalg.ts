// Targets: the 512 × 512 product 15 times, and the 300 × 300 eigensolver 4 times, as fast as ml-matrix's.
import { cholesky, type Dense, dense, multiply, rankUpdate, symmetricEigen } from "@spca/linalg";
import { CholeskyDecomposition, EigenvalueDecomposition, Matrix } from "ml-matrix";
import { bestSeconds, printTable } from "../measure.ts";

/** A matrix of full rank, with entries in [−1, 1]. */
function scrambled(rows: number, columns: number): Dense {
  return dense(
    rows,
    columns,
    new Float64Array(rows * columns).map((_, i) => Math.sin(i * i)),
  );
}

function toPeer(a: Dense): Matrix {
  return Matrix.from1DArray(a.rows, a.columns, a.data);
}

async function compare(
  operation: string,
  ours: () => unknown,
  theirs: () => unknown,
  repeats = 1,
): Promise<Record<string, string | number>> {
  const milliseconds = async (task: () => unknown, runs: number): Promise<number> => {
    const seconds = await bestSeconds(() => {
      for (let repeat = 0; repeat < repeats; repeat++) task();
    }, runs);
    return (1000 * seconds) / repeats;
  };
  const [spca, peer] = [await milliseconds(ours, 5), await milliseconds(theirs, 5)];
  return { operation, "spca, ms": spca, "ml-matrix, ms": peer, "times as fast": peer / spca };
}

export async function run(): Promise<void> {
  const records = [];
  for (const columns of [512, 10]) {
    const [a, b, out] = [scrambled(512, 512), scrambled(512, columns), scrambled(512, columns)];
    const [peerA, peerB] = [toPeer(a), toPeer(b)];
    records.push(
      await compare(
        `product, 512 × 512 by 512 × ${columns}`,
        () => multiply(a, b),
        () => peerA.mmul(peerB),
      ),
      // A new result's memory comes fresh from the system, which can take a third as long as the product.
      await compare(
        "the same, into an existing matrix",
        () => multiply(a, b, { out }),
        () => peerA.mmul(peerB),
      ),
    );
  }
  const definite = rankUpdate(scrambled(512, 600));
  const peerDefinite = toPeer(definite);
  const factor = (): boolean => cholesky({ ...definite, data: definite.data.slice() });
  records.push(await compare("Cholesky, 512 × 512", factor, () => new CholeskyDecomposition(peerDefinite)));
  for (const [n, repeats] of [
    [300, 1],
    [100, 5],
    [10, 2000],
  ]) {
    const a = rankUpdate(scrambled(n, n));
    const peer = toPeer(a);
    const theirs = (): unknown => new EigenvalueDecomposition(peer, { assumeSymmetric: true });
    records.push(await compare(`eigensolver, ${n} × ${n}`, () => symmetricEigen(a), theirs, repeats));
  }
  printTable(records);
}
