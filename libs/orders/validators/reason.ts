import { type Errors, Validator } from '#validation';
import type { GateRecord } from '../gate-record.ts';

type Explaining = Pick<GateRecord, 'data'>;

export class ReasonValidator extends Validator<Explaining> {
  validate({ data: { reason } }: Explaining, errors: Errors): void {
    if (typeof reason !== 'string' || reason.trim() === '') errors.add('reason', 'blank');
  }
}
