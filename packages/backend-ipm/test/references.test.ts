import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseProblem } from "@spca/formats";
import { solveProblem } from "@spca/model";
import { describe, expect, onTestFinished, test } from "vitest";
import { ipm } from "../src/index.ts";
import { triangle } from "./models.ts";
import { seeded, times } from "./planted.ts";

const required = Boolean(process.env.CI);

/** An SDP in SDPA's format. F₀ = −I and cᵢ = tr Fᵢ make it and its dual strictly feasible. */
function randomSdp(seed) {
  const random = seeded(seed);
  const orders = times(1 + (seed % 3), () => 6 + Math.floor(12 * random()));
  const costs = times(3 + Math.floor(10 * random()), () => 0);
  const entries = orders.flatMap((order, block) => [
    ...times(order, (i) => `0 ${block + 1} ${i + 1} ${i + 1} -1`),
    ...costs.flatMap((_, k) =>
      triangle(order, (i, j) => {
        if (random() > 0.4) return "";
        const value = 2 * random() - 1;
        if (i === j) costs[k] += value;
        return `${k + 1} ${block + 1} ${j + 1} ${i + 1} ${value}`;
      }),
    ),
  ]);
  return [
    costs.length,
    orders.length,
    orders.join(" "),
    costs.join(" "),
    ...entries.filter(Boolean),
    "",
  ].join("\n");
}

test.skipIf(spawnSync("csdp").error && !required).each(times(12, (seed) => seed))(
  "agrees with CSDP on random SDP %i",
  async (seed) => {
    const folder = mkdtempSync(join(tmpdir(), "spca-csdp-"));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const text = randomSdp(seed);
    writeFileSync(join(folder, "random.dat-s"), text);
    const { stdout } = spawnSync("csdp", ["random.dat-s"], { cwd: folder, encoding: "utf8" });
    const { status, objective } = await solveProblem(parseProblem(text, "sdpa"), ipm());
    expect(status).toBe("optimal");
    expect(objective / Number(stdout.match(/Dual objective value: (\S+)/)[1])).toBeCloseTo(1, 6);
  },
);

const models = new URL("../../../../shared/models/", import.meta.url);

describe.skipIf(!existsSync(models))("published optima", () => {
  const solveFile = (path) =>
    solveProblem(
      parseProblem(readFileSync(new URL(path, models), "utf8"), path.endsWith("mps") ? "mps" : "sdpa"),
      ipm(),
    );

  test.each([
    ["sdplib/control1.dat-s", 17.78463, 1e-6],
    ["sdplib/gpp100.dat-s", -44.9435, 1e-5],
    ["sdplib/hinf1.dat-s", 2.0326, 1e-4],
    ["sdplib/qap5.dat-s", -436, 1e-6],
    ["sdplib/truss4.dat-s", -9.009996, 1e-6],
    ["mps/25fv47.mps", 5501.8458883, 1e-7],
    ["mps/israel.mps", -896644.82186, 1e-7],
    ["mps/stair.mps", -251.26695119, 1e-7],
  ])("%s is %d", async (path, optimum, tolerance) => {
    const { status, objective } = await solveFile(path);
    expect(status).toMatch(/optimal/);
    expect(Math.abs(objective / optimum - 1)).toBeLessThan(tolerance);
  });

  test.each([
    ["sdplib/infp1.dat-s", "infeasible"],
    ["sdplib/infd1.dat-s", "unbounded"],
    ["mps/woodinfe.mps", "infeasible"],
  ])("%s is %s", async (path, status) => {
    expect((await solveFile(path)).status).toBe(status);
  });
});
