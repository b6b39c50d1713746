import type { AttributeError, Strict } from './attribute-error.ts';
import type { Errors } from './errors.ts';

/** Thrown by `assertValid`, with every error. */
export class ValidationFailed extends Error {
  override readonly name = 'ValidationFailed';

  constructor(readonly errors: Errors) {
    super(errors.generateMessage('base', 'model_invalid', { errors: errors.fullMessages().join(', ') }));
  }
}

/** Thrown by a strict rule at its first error. */
export class StrictValidationFailed extends Error {
  override readonly name = 'StrictValidationFailed';
}

export function strictFailure(strict: Strict, error: AttributeError): Error {
  return new (typeof strict === 'function' ? strict : StrictValidationFailed)(error.fullMessage);
}
