// Fails if any package's source imports against the package table.
import { readFileSync } from "node:fs";
import { join, relative, sep } from "node:path";
import { objection } from "./import-rules.js";
import { filesUnder, packages } from "./workspace.js";
import "./setup.js";

const { default: ts } = await import("typescript");
const all = packages();
/** @param {string} name */
const exportsOf = (name) => Object.keys(all.find((entry) => entry.name === name)?.manifest.exports ?? {});

for (const { name, folder } of all)
  for (const path of filesUnder(join(folder, "src"))) {
    const file = relative(folder, path).replaceAll(sep, "/");
    for (const { fileName } of ts.preProcessFile(readFileSync(path, "utf8")).importedFiles) {
      const reason = objection(name, file, fileName, exportsOf);
      if (reason === undefined) continue;
      console.error(`packages/${name}/${file} may not import "${fileName}": ${reason}.`);
      process.exitCode = 1;
    }
  }
