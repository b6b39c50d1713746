import type { Errors } from '../errors/errors.ts';
import { BuiltInValidator } from './built-in-validator.ts';
import type { AttributesOption } from './each-validator.ts';
import { membership, type MembershipOptions } from './membership.ts';

export class ExclusionValidator extends BuiltInValidator<MembershipOptions> {
  readonly #isMember = membership('exclusion', this.options);

  constructor(options: MembershipOptions & AttributesOption) {
    super('exclusion', options, ['in', 'within']);
  }

  validateEach(record: unknown, attribute: string, value: unknown, errors: Errors): void {
    if (Array.isArray(value) && value.length === 0) return;
    if (this.#isMember(record, value)) this.reject(errors, attribute, 'exclusion', { value });
  }
}
