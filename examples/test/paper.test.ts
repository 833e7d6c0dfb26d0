import { copyFileSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { sweep } from "@spca/sweep";
import { afterAll, beforeEach, expect, test, vi } from "vitest";
import { DATA_SETS, loadData } from "../paper/data.ts";
import { allocations } from "../paper/experiment.ts";
import { experiments, runExperiment } from "../paper/run.ts";

const out = mkdtempSync(join(tmpdir(), "spca-paper-"));
afterAll(() => rmSync(out, { recursive: true }));
beforeEach(() => {
  for (const stream of ["log", "error"])
    vi.spyOn(console, stream)
      .mockImplementation(() => {})
      .mockClear();
});

const read = (file) => readFileSync(join(out, file), "utf8");
function records(file) {
  const [header, ...lines] = read(file)
    .trimEnd()
    .split("\n")
    .map((line) => line.split(","));
  return lines.map((cells) => Object.fromEntries(header.map((name, at) => [name, cells[at]])));
}

/** Runs an experiment's first line or panel, and expects no job to fail. */
async function runFirst(name, options = {}) {
  expect(
    await runExperiment(name, { out, every: 1000, replications: 1, workers: 1, timeLimit: 0, ...options }),
  ).toBe(true);
  expect(records(`${name}-jobs.csv`).filter(({ status }) => status === "failed")).toEqual([]);
}

test("the experiments have the paper's instances", () => {
  const widths = [13, 13, 34, 54, 68, 101, 274, 310, 320, 466, 1300];
  const data = DATA_SETS.map((name, at) => ({ name, table: { names: Array(widths[at]) } }));
  const lines = (name) =>
    experiments[name].groups({ data: data.filter((set) => experiments[name].dataSets.includes(set.name)) })
      .length;
  const names = [
    "table-1",
    "table-2",
    "table-3",
    "table-ec2",
    "table-ec3",
    "table-ec5",
    "figure-3",
    "figure-ec1",
  ];
  expect(names.map(lines)).toEqual([30, 62, 8, 38, 25, 25, 2, 6]);
  // The integer nearest to n² / 12 counts the partitions of n into three parts.
  expect([15, 30].map((total) => allocations(total, 3, total).length)).toEqual([19, 75]);
});

test("Table EC.2 has the published bounds for Wine, read from a folder", async () => {
  copyFileSync(join(import.meta.dirname, "../data/wine.csv"), join(out, "wine.csv"));
  const { dataSets, groups, report } = experiments["table-ec2"];
  const setup = { data: await loadData(dataSets, out) };
  const { rows } = await sweep({ ...groups(setup)[0][0], relaxation: "permutation,soc" }, { workers: 1 });
  const [header, cells] = report(rows, setup)["table-ec2.csv"];
  const line = Object.fromEntries(header.map((name, at) => [name, cells[at]]));
  expect(line).toMatchObject({ data: "wine", r: "2", k: "5" });
  expect(Math.abs(line["permutation bound"] - 0.458)).toBeLessThan(0.001);
  expect(Math.abs(line["soc bound"] - 0.529)).toBeLessThan(0.001);
  expect(console.error).toHaveBeenCalledWith(expect.stringMatching(/pitprops.*github.com\/ryancorywright/s));
});

test.each(["table-1", "table-2", "table-ec2", "table-ec3", "table-ec4", "table-ec5"])(
  "%s runs on the samples",
  async (name) => {
    await runFirst(name);
    const [line] = records(`${name}.csv`);
    const cells = (ending) =>
      Object.keys(line)
        .filter((key) => key.endsWith(ending) && line[key])
        .map((key) => Number(line[key]));
    expect(cells("bound")).not.toEqual([]);
    expect(Math.min(...cells("bound"), ...cells("objective"))).toBeGreaterThan(0);
    expect(Math.min(...cells("bound"))).toBeGreaterThanOrEqual(Math.max(...cells("objective")));
  },
);

test("Table 3 takes the best orthogonal fit, and the highest bound if every allocation has one", async () => {
  await runFirst("table-3");
  expect(records("table-3.csv")).toMatchObject([{ data: "wine", k: "15" }]);

  const setup = { data: [{ name: "ten", table: { names: Array(10) } }] };
  const jobs = (sparsity, variance, violation, upperBound) => [
    { data: "ten", sparsity, method: "lagrangian", variance, violation },
    { data: "ten", sparsity, relaxation: "split", upperBound },
  ];
  const line = (lastBound) => {
    const rows = [
      ...jobs([5, 5, 5], 4, 0, 4.5),
      ...jobs([6, 5, 4], 5, 0, 5),
      ...jobs([7, 4, 4], 9, 1, lastBound),
    ];
    return experiments["table-3"].report(rows, setup)["table-3.csv"][1].slice(2, 10).join();
  };
  expect(line(6.25)).toBe("0.4500,0.4000,0.6250,6+5+4,0.5000,0.0000,20.00,25.00");
  expect(line(undefined)).toBe("0.4500,0.4000,,6+5+4,0.5000,0.0000,,25.00");
});

test.each([
  ["figure-1", 2, "Overlap q = 0.9"],
  ["figure-2", 2, "elastic-net"],
  ["figure-3", 1, "wine, k = 15"],
  ["figure-ec1", 1, "wine, k = 30"],
])("%s is drawn", async (name, count, words) => {
  await runFirst(name);
  const plots = readdirSync(out).filter((file) => file.startsWith(name) && file.endsWith(".svg"));
  expect(plots.map(read)).toEqual(Array(count).fill(expect.stringContaining(words)));
});

test("a folder without the data is refused", () =>
  expect(runExperiment("table-1", { out, data: out })).rejects.toThrow(/no pitprops in.*--data/s));
