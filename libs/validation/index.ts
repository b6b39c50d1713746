export type { AttributeError, Detail, ErrorOptions, Message, MessageData } from './errors/attribute-error.ts';
export { Errors, type ErrorsOf, type ErrorsOptions } from './errors/errors.ts';
export type { Report } from './errors/report.ts';
export { StrictValidationFailed } from './errors/strict-failure.ts';
export { ValidationFailed } from './errors/validation-failed.ts';
export { negotiateLocale } from './languages/negotiate-locale.ts';
export { addTranslations, type Translations } from './languages/translations.ts';
export { DeclarationError } from './rules/declaration-error.ts';
export { Model, rulesOf } from './rules/model.ts';
export type { CommonOptions, RuleOptions } from './rules/options.ts';
export { registerValidator } from './rules/registry.ts';
export { rules, type CheckOptions, type Context, type RuleSet } from './rules/rule-set.ts';
export type { AnyValidator, ValidatorFunction } from './rules/rule.ts';
/** @internal */
export { andThen } from './rules/sequence.ts';
/** @internal */
export { toList } from './rules/options.ts';
export type { CustomValidators, Validations } from './rules/validations.ts';
export { addSchemaIssues } from './schemas/schema-issues.ts';
export type { SchemaIssue, StandardSchema } from './schemas/standard-schema.ts';
export { EachValidator } from './validators/each-validator.ts';
export type { UniquenessLookup, UniquenessQuery } from './validators/uniqueness.ts';
export { Validator, type ModelInfo } from './validators/validator.ts';
export { isBlank } from './values/blank.ts';
export type { Path } from './values/path.ts';
export { range, type Range } from './values/range.ts';
