import type { Markish, SymbolName } from "@observablehq/plot";
import { legible, type PlotLibrary, textWidth } from "./draw.ts";

const LINE_PIXELS = 18;
const KEY_PIXELS = 30;

/** Shapes that go with the colours, for readers and printers without colour. */
export const SYMBOLS: readonly SymbolName[] = [
  "circle",
  "triangle",
  "square",
  "diamond",
  "cross",
  "star",
  "wye",
];

export interface LegendEntry {
  readonly name: string;
  readonly colour: string;
  readonly symbol: SymbolName;
}

/** A legend within the SVG. Observable Plot's own legends are HTML beside it. */
export interface Legend {
  readonly height: number;
  /** Marks in the top left corner of a plot that has the given margins. */
  marks(Plot: PlotLibrary, marginLeft: number, marginTop: number): Markish[];
}

export function layOutLegend(entries: readonly LegendEntry[], width: number): Legend {
  let [x, line] = [0, 0];
  const placed = entries.map((entry) => {
    const name = legible(entry.name, 40);
    const size = KEY_PIXELS + textWidth(name);
    if (x > 0 && x + size > width) [x, line] = [0, line + 1];
    x += size;
    return { ...entry, name, x: x - size, y: LINE_PIXELS * (line + 0.5) };
  });
  return {
    height: entries.length === 0 ? 0 : LINE_PIXELS * (line + 1) + 4,
    marks: (Plot, marginLeft, marginTop) =>
      placed.flatMap(({ name, colour, symbol, x, y }) => {
        const corner = { facet: "super", dy: y - marginTop, frameAnchor: "top-left" } as const;
        return [
          Plot.dot([0], {
            ...corner,
            x: null,
            y: null,
            dx: x + 6 - marginLeft,
            fill: colour,
            symbol,
            r: 4.5,
          }),
          Plot.text([0], {
            ...corner,
            x: null,
            y: null,
            dx: x + 16 - marginLeft,
            text: () => name,
            lineAnchor: "middle",
          }),
        ];
      }),
  };
}
