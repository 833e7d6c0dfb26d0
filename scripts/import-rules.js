// Which imports the package table allows.
import { layers } from "./workspace.js";

/** @param {string} name */
const layerOf = (name) => layers.findIndex((layer) => layer.includes(name));
const nodeOnly = ["benchmarks", "cli", "sweep"];

/**
 * Why an import is not allowed, or undefined if it is.
 * @param {string} from the importing package, such as "pca"
 * @param {string} file the importing file, from that package's folder, such as "src/search/swap.ts"
 * @param {string} specifier
 * @param {(name: string) => string[]} exportsOf the subpaths that a package exports
 */
export function objection(from, file, specifier, exportsOf) {
  if (layerOf(from) < 0) return `${from} is not in the package table`;
  if (specifier.startsWith(".")) {
    const target = new URL(specifier, `file:///packages/${from}/${file}`).pathname;
    return target.startsWith(`/packages/${from}/`) ? undefined : "it reaches outside its package";
  }
  if (specifier.startsWith("node:") && !nodeOnly.includes(from) && !file.endsWith(".node.ts"))
    return "this package runs in browsers, so Node's modules belong in a *.node.ts file";
  const [, to, subpath] = specifier.match(/^@spca\/([^/]+)(.*)$/) ?? [];
  if (to === undefined) return undefined;
  if (layerOf(to) <= layerOf(from)) return `${to} is not below ${from} in the package table`;
  if (!exportsOf(to).includes(`.${subpath}`)) return `it is internal to ${to}`;
  if (from === "formulations" && to.startsWith("backend-")) return "formulations never imports a backend";
  if (to === "backend-glpk" && from !== "cli")
    return "backend-glpk is GPL, so only the command line loads it";
  return undefined;
}
