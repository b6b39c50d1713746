import { type Errors, Validator } from '#validation';

export class ReasonValidator extends Validator<{ data: Record<string, unknown> }> {
  validate({ data }: { data: Record<string, unknown> }, errors: Errors): void {
    checkReason(data, errors);
  }
}

export function checkReason({ reason }: { reason?: unknown }, errors: Errors): void {
  if (typeof reason !== 'string' || reason.trim() === '') errors.add('reason', 'blank');
}
