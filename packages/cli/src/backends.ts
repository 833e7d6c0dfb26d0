import { type Backend, InputError } from "@spca/model";
import { Option } from "commander";

async function loadGlpk(): Promise<Backend> {
  try {
    return (await import("@spca/backend-glpk")).glpk();
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "ERR_MODULE_NOT_FOUND") throw error;
    throw new InputError(
      "The GLPK backend is under the GPL, so it does not come with spca. Install the package @spca/backend-glpk beside spca, or use --backend highs.",
    );
  }
}

/** The backends that the command line knows. */
export type BackendName = "scs" | "highs" | "glpk" | "ipm" | "branch";

const loaders: Readonly<Record<BackendName, () => Promise<Backend>>> = {
  scs: async () => (await import("@spca/backend-scs")).scs(),
  highs: async () => (await import("@spca/backend-highs")).highs(),
  glpk: loadGlpk,
  ipm: async () => (await import("@spca/backend-ipm")).ipm(),
  branch: async () =>
    (await import("@spca/backend-branch")).branch({
      milp: await loaders.highs(),
      continuous: await loaders.ipm(),
    }),
};

export function loadBackend(name: BackendName): Promise<Backend> {
  return loaders[name]();
}

export function backendOption(purpose: string): Option {
  return new Option("--backend <name>", `${purpose} (default: the best one that takes the model)`).choices(
    Object.keys(loaders),
  );
}
