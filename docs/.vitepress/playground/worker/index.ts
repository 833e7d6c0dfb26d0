// The playground's worker. Each function loads what it needs when it is called.
import { type CallContext, serve } from "@spca/model/threads";
import type { FitNews, FitRequest, FitResult } from "./fit.ts";
import type { Script } from "./script.ts";

async function fit(request: FitRequest, context: CallContext<FitNews>): Promise<FitResult> {
  return (await import("./fit.ts")).fitTable(request, context);
}

async function runScript(script: Script, context: CallContext<string>): Promise<void> {
  return (await import("./script.ts")).run(script, context);
}

export const functions: { fit: typeof fit; runScript: typeof runScript } = { fit, runScript };
serve(functions);
