import { describeTable, type ReadOptions, readTable } from "@spca/data";
import type { CallContext } from "@spca/model/threads";
import { type Fit, type FitOptions, type PcaProgress, sparsePca } from "@spca/pca";
import { formatUpperBound, htmlReport, loadingsCsv } from "@spca/report";
import { samples } from "./samples.ts";

export interface FitRequest {
  /** The reader's file, or a sample's name. */
  readonly source: File | string;
  readonly read: ReadOptions;
  readonly fit: FitOptions;
}

export type FitNews =
  | { readonly kind: "notes"; readonly notes: readonly string[] }
  | { readonly kind: "progress" | "fitted"; readonly progress: PcaProgress };

export interface FitResult {
  /** The HTML report. */
  readonly report: string;
  /** What can be downloaded, by its button's label. */
  readonly files: Readonly<Record<string, File>>;
}

/** The time for ordinary PCA, which the report compares with. */
const COMPARISON_SECONDS = 3;

function certificateNotes({ certificate, upperBound }: Fit): string[] {
  if (!certificate || certificate.upperBound <= upperBound + 1e-9 * Math.abs(upperBound)) return [];
  const held = `${certificate.proof.kind} bound, ${formatUpperBound(certificate.upperBound)}`;
  return [`The certificate holds the ${held}. The reported bound is tighter, but cannot be written down.`];
}

export async function fitTable(
  request: FitRequest,
  { report, signal }: CallContext<FitNews>,
): Promise<FitResult> {
  const { source } = request;
  const file =
    typeof source === "string" ? new File([(await samples.get(source)?.()) ?? ""], source) : source;
  const table = await readTable(file, { ...request.read, signal });
  report({ kind: "notes", notes: [describeTable(table), ...table.warnings] });

  const onProgress = (progress: PcaProgress): void => report({ kind: "progress", progress });
  const fit = await sparsePca(table, { ...request.fit, certificate: true, signal, onProgress });
  const { seconds, variance, upperBound, gap } = fit;
  report({ kind: "fitted", progress: { seconds, variance, upperBound, gap } });
  report({ kind: "notes", notes: [...fit.warnings, ...certificateNotes(fit)] });

  const page = await htmlReport(fit, {
    title: `Sparse components of ${file.name}`,
    table,
    labelName: request.read.label,
    timeLimit: COMPARISON_SECONDS,
  });
  const stem = file.name.replace(/\..*/, "");
  return {
    report: page,
    files: {
      Model: new File([JSON.stringify(fit.model)], `${stem}-model.json`),
      Certificate: new File([JSON.stringify(fit.certificate)], `${stem}-certificate.json`),
      // Excel takes a file for UTF-8 only if it has a byte-order mark.
      Loadings: new File(["\ufeff", loadingsCsv(fit.components)], `${stem}-loadings.csv`),
      Report: new File([page], `${stem}-report.html`),
    },
  };
}
