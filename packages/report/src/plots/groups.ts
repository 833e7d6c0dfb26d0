import { COLOURS, GREY, tickLabel } from "./draw.ts";
import { type LegendEntry, SYMBOLS } from "./legend.ts";

/** From low to high, out of the middle of Viridis, so that both ends show on white and on black. */
const RAMP = ["#6a4fb3", "#3b7fb8", "#21a08c", "#6cc24f", "#d9b600"];

/** Labels sorted into few enough groups to tell apart by colour. */
export interface Groups {
  readonly entries: LegendEntry[];
  groupOf(label: string): number;
}

/** One group for each label. Many numbers fall into ranges, and of many words the rarer ones become "others". */
export function groupLabels(labels: readonly string[]): Groups {
  const counts = new Map<string, number>();
  for (const label of labels) counts.set(label, (counts.get(label) ?? 0) + 1);
  const distinct = [...counts.keys()];
  const numeric = distinct.filter((label) => Number.isFinite(numberOf(label)));
  if (numeric.length > COLOURS.length && distinct.length - numeric.length <= 2) return ranges(labels);
  const named = [...counts]
    .sort((a, b) => b[1] - a[1])
    .slice(0, COLOURS.length)
    .map(([label]) => label)
    .sort((a, b) => a.localeCompare(b, "en", { numeric: true }));
  const entries = named.map((label, at) => ({
    name: label || "(none)",
    colour: COLOURS[at],
    symbol: SYMBOLS[at % SYMBOLS.length],
  }));
  const others = distinct.length - named.length;
  if (others > 0) entries.push({ name: `${others} more`, colour: GREY, symbol: "circle" });
  return { entries, groupOf: (label) => (named.includes(label) ? named.indexOf(label) : named.length) };
}

function numberOf(label: string): number {
  return label.trim() === "" ? Number.NaN : Number(label.replace(",", "."));
}

/** Ranges with about equally many distinct values each, so that a mass of zeros does not swallow them all. */
function ranges(labels: readonly string[]): Groups {
  const values = labels.map(numberOf).filter(Number.isFinite);
  const sorted = Float64Array.from(new Set(values)).sort();
  const starts = [...new Set(RAMP.map((_, at) => sorted[Math.floor((at * sorted.length) / RAMP.length)]))];
  const entries = starts.map((start, at): LegendEntry => {
    const end = sorted.findLast((value) => at + 1 === starts.length || value < starts[at + 1]) ?? start;
    const [from, to] = [start, end].map((value) => tickLabel(Number(value.toPrecision(5))));
    return { name: from === to ? from : `${from} to ${to}`, colour: RAMP[at], symbol: "circle" };
  });
  if (values.length < labels.length) entries.push({ name: "(no number)", colour: GREY, symbol: "cross" });
  const groupOf = (label: string): number => {
    const value = numberOf(label);
    return Number.isFinite(value) ? starts.findLastIndex((start) => start <= value) : starts.length;
  };
  return { entries, groupOf };
}
