// Compiles assembly/ to WebAssembly and embeds the bytes in src/generated/kernels.ts.
import { mkdirSync, writeFileSync } from "node:fs";
import asc from "assemblyscript/asc";

const flags = "-O3 --runtime stub --enable simd --importMemory --noExportMemory --noAssert --use abort=";
let base64 = "";
const { error, stderr } = await asc.main(["assembly/index.ts", "-o", "kernels.wasm", ...flags.split(" ")], {
  writeFile: (_name, bytes) => {
    base64 = Buffer.from(bytes).toString("base64");
  },
});
if (error) throw new Error(stderr.toString());
mkdirSync("src/generated", { recursive: true });
writeFileSync("src/generated/kernels.ts", `export const KERNELS: string = "${base64}";\n`);
