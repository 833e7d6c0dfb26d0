import { vi } from "vitest";

/** Runs an example, and returns what it printed. */
export async function runExample(name) {
  const log = vi.spyOn(console, "log").mockImplementation(() => {});
  try {
    await import(/* @vite-ignore */ new URL(`../${name}.ts`, import.meta.url).pathname);
    return log.mock.calls.map((parts) => parts.join(" ")).join("\n");
  } finally {
    log.mockRestore();
  }
}
