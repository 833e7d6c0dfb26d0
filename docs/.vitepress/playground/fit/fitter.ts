import type { PcaProgress } from "@spca/pca";
import { formatGap, formatNumber, formatSeconds, formatUpperBound, linePlot } from "@spca/report";
import { type ShallowRef, shallowRef } from "vue";
import { Job } from "../job.ts";
import type { FitNews, FitResult } from "../worker/fit.ts";
import { type Form, optionsOf } from "./settings.ts";

const REDRAW_MILLISECONDS = 200;

/** One fit after another, and what the page shows of the latest. */
export class Fitter {
  readonly job: Job = new Job();
  /** What was read, and what was left out or assumed. */
  readonly notes: ShallowRef<readonly string[]> = shallowRef([]);
  readonly progress: ShallowRef<PcaProgress | undefined> = shallowRef();
  /** The variance and the bound against time, as SVG. */
  readonly plot: ShallowRef<string> = shallowRef("");
  readonly result: ShallowRef<FitResult | undefined> = shallowRef();
  #history: PcaProgress[] = [];
  #drawnAt = 0;

  /** Fits a file, or the sample of that name, and plots its progress `width` pixels wide. */
  start(source: File | string, form: Form, width: number): Promise<void> {
    return this.job.run(async (thread, signal) => {
      this.#clear();
      const onProgress = (news: FitNews): void => this.#hear(news, width);
      const result = await thread.call("fit", { source, ...optionsOf(form) }, { signal, onProgress });
      await this.#draw(width);
      this.result.value = result;
    });
  }

  /** The headline figures, by name. */
  figures(): Record<string, string> {
    const { variance, upperBound, gap, seconds } = this.progress.value ?? {};
    const shown = (value: number | null | undefined, format: (value: number) => string): string =>
      typeof value === "number" ? format(value) : "–";
    return {
      Variance: shown(variance, formatNumber),
      "Upper bound": shown(upperBound, formatUpperBound),
      Gap: shown(gap, (value) => formatGap(Math.max(0, value))),
      Time: shown(seconds, formatSeconds),
    };
  }

  #clear(): void {
    this.#history = [];
    this.notes.value = [];
    this.progress.value = undefined;
    this.plot.value = "";
    this.result.value = undefined;
  }

  #hear(news: FitNews, width: number): void {
    if (news.kind === "notes") {
      this.notes.value = [...this.notes.value, ...news.notes];
      return;
    }
    if (news.kind === "fitted") this.job.spare();
    this.progress.value = news.progress;
    // A level stretch needs only its ends.
    const isLevel = (earlier?: PcaProgress): boolean =>
      earlier?.variance === news.progress.variance && earlier.upperBound === news.progress.upperBound;
    if (isLevel(this.#history.at(-1)) && isLevel(this.#history.at(-2))) this.#history.pop();
    this.#history.push(news.progress);
    // A plot that cannot be drawn now fails again at the end, where the failure is shown.
    if (performance.now() > this.#drawnAt + REDRAW_MILLISECONDS) this.#draw(width).catch(() => {});
  }

  async #draw(width: number): Promise<void> {
    this.#drawnAt = performance.now();
    const points = (key: "variance" | "upperBound"): { x: number; y: number }[] =>
      this.#history.map((each) => ({ x: each.seconds, y: each[key] ?? Number.NaN }));
    this.plot.value = await linePlot({
      series: [
        { name: "Best components", points: points("variance") },
        { name: "Upper bound", points: points("upperBound"), dashed: true },
      ],
      x: { label: "Seconds" },
      y: { label: "Variance" },
      width,
    });
  }
}

/** Hands a file to the browser's downloads. */
export function save(file: File): void {
  const href = URL.createObjectURL(file);
  Object.assign(document.createElement("a"), { href, download: file.name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
