import { conformanceCases } from "@spca/model/conformance";
import { test } from "vitest";
import { highs } from "../src/index.ts";

for (const { name, run } of conformanceCases(highs())) test(name, run);
