import { InputError } from "./errors.ts";

/** Refuses a setting that `owner` does not have, so that a misspelt one is not passed over in silence. */
export function checkSettingNames(owner: string, settings: object, known: readonly string[]): void {
  const unknown = Object.keys(settings).find((name) => !known.includes(name));
  if (unknown !== undefined)
    throw new InputError(`${owner} has no setting "${unknown}". Choose from ${known.join(", ")}.`);
}
