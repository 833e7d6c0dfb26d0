/** The caller's input is at fault. The message names the cause, then the remedy. */
export class InputError extends Error {
  override name = "InputError";
  /** Marks bad input in every spca package. Unlike the class, it can cross threads and package copies. */
  readonly code = "ERR_SPCA_INPUT";
}
