import type { Errors } from '../errors/errors.ts';
import { BuiltInValidator } from './built-in-validator.ts';
import type { AttributesOption } from './each-validator.ts';
import { membership, type MembershipOptions } from './membership.ts';

export class InclusionValidator extends BuiltInValidator<MembershipOptions> {
  readonly #isMember = membership('inclusion', this.options);

  constructor(options: MembershipOptions & AttributesOption) {
    super('inclusion', options, ['in', 'within']);
  }

  validateEach(record: unknown, attribute: string, value: unknown, errors: Errors): void {
    if (!this.#isMember(record, value)) this.reject(errors, attribute, 'inclusion', { value });
  }
}
