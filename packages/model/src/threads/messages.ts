/** What a thread sends its worker. */
export type Request =
  | {
      readonly kind: "call";
      readonly id: number;
      readonly name: string;
      readonly input: unknown;
      /** Shared memory that becomes 1 on abort: a busy worker can read it, but cannot receive a message. */
      readonly flag: Int32Array | undefined;
    }
  | { readonly kind: "abort"; readonly id: number };

/** What the worker sends back. */
export type Reply =
  | { readonly kind: "progress" | "result"; readonly id: number; readonly value: unknown }
  | { readonly kind: "error"; readonly id: number; readonly value: PackedError };

/** An error as plain data. Cloning an `Error` would drop its `code`. */
export interface PackedError {
  readonly name: string;
  readonly message: string;
  readonly stack?: string | undefined;
  readonly code?: string | number | undefined;
}

export function packError(thrown: unknown): PackedError {
  if (!(thrown instanceof Error)) return { name: "Error", message: String(thrown) };
  const { name, message, stack, code } = thrown as PackedError;
  return { name, message, stack, ...(["string", "number"].includes(typeof code) && { code }) };
}

export function unpackError(packed: PackedError): Error {
  return Object.assign(new Error(packed.message), packed);
}
