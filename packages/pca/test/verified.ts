import { finish } from "../src/bounds/work.ts";
import { verifyProof } from "../src/verify/verify-proof.ts";

/** The bound that the verifier derives, when it is run to its end. */
export const verified = (data, budgets, proof) => finish(verifyProof(data, budgets, proof));
