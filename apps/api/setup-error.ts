/** Waybill cannot start as it is set up. The message says what to change, and needs no stack trace. */
export class SetupError extends Error {
  override readonly name = 'SetupError';
}
