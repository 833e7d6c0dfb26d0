// `npm run pack`: writes a tarball of each package to the given folder, or to `tarballs/`.
import { mkdirSync } from "node:fs";
import { join, resolve } from "node:path";
import { pnpm } from "./commands.js";
import { root } from "./workspace.js";
import "./setup.js";

const folder = process.argv[2]
  ? resolve(process.env.INIT_CWD ?? ".", process.argv[2])
  : join(root, "tarballs");
mkdirSync(folder, { recursive: true });
pnpm(`Packing to ${folder}`, [
  "--filter",
  "./packages/*",
  "--filter",
  "!@spca/benchmarks",
  "pack",
  "--pack-destination",
  folder,
]);
