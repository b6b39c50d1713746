/** A rule is declared or called wrongly: Rails' `ArgumentError`. The message says what to write instead. */
export class DeclarationError extends Error {
  override readonly name = 'DeclarationError';
}

export function refuseUnknownOptions(what: string, options: object, known: readonly string[]): void {
  const unknown = Object.keys(options).find((key) => !known.includes(key));
  if (unknown === undefined) return;
  throw new DeclarationError(`${what} has no option '${unknown}'. Write one of: ${known.join(', ')}.`);
}
