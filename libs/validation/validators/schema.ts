import type { Errors } from '../errors/errors.ts';
import { BuiltInValidator } from './built-in-validator.ts';
import type { AttributesOption } from './each-validator.ts';
import { DeclarationError } from '../rules/declaration-error.ts';
import { andThen } from '../rules/sequence.ts';
import { addSchemaIssues } from '../schemas/schema-issues.ts';
import { isStandardSchema, type StandardSchema } from '../schemas/standard-schema.ts';

export interface SchemaOptions {
  with: StandardSchema;
}

/** Checks an attribute with any Standard Schema, such as one of zod or valibot. */
export class SchemaValidator extends BuiltInValidator<SchemaOptions> {
  constructor(options: SchemaOptions & AttributesOption) {
    super('schema', options, ['with']);
    if (!isStandardSchema(options.with)) {
      throw new DeclarationError('schema takes a Standard Schema. Write, for example, schema: z.email().');
    }
  }

  validateEach(_: unknown, attribute: string, value: unknown, errors: Errors): void | Promise<void> {
    return andThen(this.options.with['~standard'].validate(value), ({ issues }) => {
      if (!issues) return;
      if (this.options.message === undefined) addSchemaIssues(errors, issues, value, attribute);
      else this.reject(errors, attribute, 'invalid');
    });
  }
}
