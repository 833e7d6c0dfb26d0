/** Fails the case unless the condition holds. Write conditions so that NaN makes them false. */
export function demand(condition: unknown, fault: string): asserts condition {
  if (!condition) throw new Error(fault);
}
