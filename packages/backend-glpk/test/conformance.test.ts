import { conformanceCases } from "@spca/model/conformance";
import { test } from "vitest";
import { glpk } from "../src/index.ts";

for (const { name, run } of conformanceCases(glpk())) test(name, run);
