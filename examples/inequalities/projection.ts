// spca check examples/inequalities/projection.ts
// spca compare examples/data/wine.csv -r 3 -k 10 --with examples/inequalities/projection.ts
import { latex, type Variables } from "@spca/formulations";
import { rotatedCone } from "@spca/model";

/** Y is a projection, so Σⱼ Yᵢⱼ² = Yᵢᵢ, and (EC.2) holds without its factor r: Σⱼ Yᵢⱼ² ≤ Yᵢᵢ · wᵢ. */
export default function projection({ model, p, Y, w }: Variables): void {
  model.addEach(
    "projection",
    p,
    (i) => rotatedCone(Y.row(i), Y.at(i, i), w.at(i)),
    latex`\sum_j Y_{ij}^2 \le Y_{ii} w_i \quad \forall i`,
  );
}
