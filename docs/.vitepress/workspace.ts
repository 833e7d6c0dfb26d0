import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const docs: string = fileURLToPath(new URL("..", import.meta.url));
export const root: string = join(docs, "..");

/** Something that users can import. */
export interface Entry {
  /** Such as `@spca/model/threads`. */
  readonly specifier: string;
  /** Its source file. */
  readonly source: string;
  /** Its page under `api/`, without the extension. */
  readonly page: string;
  /** What its package is for. */
  readonly description: string;
}

interface Manifest {
  readonly name: string;
  readonly description: string;
  readonly private?: boolean;
  readonly exports: Record<string, { readonly default: string }>;
}

function entriesOf(folder: string): Entry[] {
  const manifest: Manifest = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  if (manifest.private) return [];
  return Object.entries(manifest.exports).map(([subpath, target]) => {
    const specifier = manifest.name + subpath.slice(1);
    return {
      specifier,
      source: join(folder, target.default.replace(/^\.\/dist\/(.*)\.js$/, "src/$1.ts")),
      page: specifier.replace("@spca/", "").replace("/", "-"),
      description: manifest.description,
    };
  });
}

/** Every public package and subpath. */
export const entries: readonly Entry[] = readdirSync(join(root, "packages")).flatMap((name) =>
  entriesOf(join(root, "packages", name)),
);
