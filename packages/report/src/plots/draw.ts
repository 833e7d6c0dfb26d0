import type * as PlotModule from "@observablehq/plot";

export type PlotLibrary = typeof PlotModule;

/** What every plot takes. */
export interface PlotSize {
  /** In pixels. The plot shrinks to fit a narrower container. */
  readonly width?: number;
}

export const PANEL_WIDTH = 390;
const FONT_PIXELS = 12;

/** After Okabe and Ito's colours, which colour-blind readers can tell apart, and adjusted to show on white and on black. */
export const COLOURS: readonly string[] = [
  "#2f83c5",
  "#e0701a",
  "#009e73",
  "#cc79a7",
  "#d4a800",
  "#56b4e9",
  "#8f6fd6",
  "#a6714e",
];
export const GREY = "#8c939c";

let lightDocument: Promise<Document> | undefined;

/** The page's own document, or where there is none a light one. */
async function documentToDrawIn(): Promise<Document> {
  if (typeof document !== "undefined") return document;
  lightDocument ??= import("linkedom/worker").then(({ parseHTML }) => parseHTML("<html></html>").document);
  return lightDocument;
}

/** Loads Observable Plot, and gives the plot as SVG that is fit both for a page and for a file of its own. */
export async function draw(
  description: string,
  options: (Plot: PlotLibrary, document: Document) => PlotModule.PlotOptions,
): Promise<string> {
  const [Plot, document] = await Promise.all([import("@observablehq/plot"), documentToDrawIn()]);
  const svg = Plot.plot({ document, className: "spca-plot", ...options(Plot, document) });
  svg.setAttribute("xmlns", "http://www.w3.org/2000/svg");
  svg.setAttribute("font-size", String(FONT_PIXELS));
  svg.setAttribute("role", "img");
  svg.setAttribute("aria-label", description.replace(/[<>&]/g, " "));
  // In a page the text takes the page's colour. Alone, it is black and needs a background.
  svg.querySelector("style")?.append("svg.spca-plot:root { background: white; }");
  return svg.outerHTML.replaceAll("&nbsp;", "&#160;");
}

/** The user's text on one line, without characters that XML forbids or that reorder their neighbours. */
export function legible(text: string, mostCharacters: number = Number.POSITIVE_INFINITY): string {
  const characters = [...text.replace(/[\p{Cc}\p{Cs}\u202a-\u202e\u2066-\u2069\ufffe\uffff]+/gu, " ")];
  if (characters.length <= mostCharacters) return characters.join("");
  // Long names often differ only at their ends.
  const tail = Math.floor(mostCharacters / 3);
  return `${characters.slice(0, mostCharacters - tail - 1).join("")}…${characters.slice(-tail).join("")}`;
}

/** A generous estimate of a text's width in pixels, as nothing can measure it outside a browser. */
export function textWidth(text: string): number {
  const ems = (character: string): number => {
    if (character > "\u2e80") return 1.05;
    return /[A-Zmw@%…]/.test(character) ? 0.76 : 0.6;
  };
  return Math.ceil(FONT_PIXELS * [...text].reduce((sum, character) => sum + ems(character), 0));
}

/** Axis labels for numbers of any size, without a thousands comma in a year or a run of zeros. */
export function tickLabel(value: number): string {
  const rounded = Number(value.toPrecision(10));
  const isExtreme = rounded !== 0 && (Math.abs(rounded) >= 1e6 || Math.abs(rounded) < 1e-3);
  return (isExtreme ? rounded.toExponential().replace("e+", "e") : String(rounded)).replaceAll("-", "−");
}
