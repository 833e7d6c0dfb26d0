import type { BoundResult } from "@spca/pca";
import { formatNumber, formatSeconds, formatUpperBound } from "./numbers.ts";
import { textTable } from "./table.ts";

/** A bound for a terminal. */
export function boundText(bound: BoundResult): string {
  const rows = [
    ["Upper bound", formatUpperBound(bound.upperBound), `certified (${bound.boundSource})`],
    ["Total variance", formatNumber(bound.totalVariance)],
    ["Time", formatSeconds(bound.seconds), `relaxation ${bound.relaxation}`],
  ];
  return textTable(rows, 3);
}
