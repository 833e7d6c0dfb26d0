// Makes the repository's root an installable package, which is what `npm install git+…` packs. It copies the
// built packages to `dist/node_modules`, where they find each other, and writes an entry for each export.
import { cpSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { bundledPackages, root } from "./workspace.js";

// pnpm runs this too, when it installs the workspace's own dependencies.
if (process.env.npm_config_user_agent?.startsWith("pnpm/")) process.exit(0);
await import("./setup.js");

const dist = join(root, "dist");
rmSync(dist, { recursive: true, force: true });

/**
 * @param {string} name
 * @param {string} specifier
 */
function writeEntry(name, specifier) {
  mkdirSync(dirname(join(dist, name)), { recursive: true });
  for (const extension of ["js", "d.ts"])
    writeFileSync(join(dist, `${name}.${extension}`), `export * from "${specifier}";\n`);
}

for (const { name, folder, manifest } of bundledPackages()) {
  for (const path of ["package.json", "LICENSE", ...manifest.files])
    cpSync(join(folder, path), join(dist, "node_modules", manifest.name, path), { recursive: true });
  for (const subpath of Object.keys(manifest.exports))
    writeEntry(name + subpath.slice(1), manifest.name + subpath.slice(1));
}
writeFileSync(join(dist, "bin.js"), '#!/usr/bin/env node\nimport "./node_modules/@spca/cli/bin/spca.js";\n', {
  mode: 0o755,
});
