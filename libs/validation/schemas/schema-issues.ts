import { AttributeError } from '../errors/attribute-error.ts';
import type { Errors } from '../errors/errors.ts';
import { joinPath, readKeys, splitPath } from '../values/path.ts';
import { inOwnWords, type Reason } from './reasons.ts';
import type { SchemaIssue } from './standard-schema.ts';
import { isValibotIssue, valibotReason } from './valibot-issue.ts';
import { isZodIssue, nearestMember, zodReason } from './zod-issue.ts';

/**
 * Adds a Standard Schema's issues as errors, each at its path below `at`. Those of zod and valibot get types that
 * are stable and translated; any other keeps its own words, under the type `invalid`.
 *
 * @example
 * const { error } = z.object({ name: z.string() }).safeParse(input);
 * if (error) addSchemaIssues(errors, error.issues, input); // Name can't be blank
 */
export function addSchemaIssues(errors: Errors, issues: readonly SchemaIssue[], input: unknown, at = ''): void {
  for (const issue of issues) {
    const keys = (issue.path ?? []).map((step) => (typeof step === 'object' ? step.key : step));
    const attribute = joinPath(keys, at);
    const value = readKeys(input, keys);
    const member = isZodIssue(issue) && nearestMember(issue);
    if ('error' in issue && issue.error instanceof AttributeError) {
      errors.import(issue.error, { attribute });
    } else if (isZodIssue(issue) && issue.code === 'unrecognized_keys') {
      for (const key of issue.keys ?? []) errors.add(joinPath([...keys, key], at), 'unknown_field');
    } else if (member) {
      addSchemaIssues(errors, member, value, keys.length > 0 ? attribute : at);
    } else {
      errors.add(attribute, ...reasonFor(issue, value));
    }
  }
}

function reasonFor(issue: SchemaIssue, value: unknown): Reason {
  if (isZodIssue(issue)) return zodReason(issue, value);
  return isValibotIssue(issue) ? valibotReason(issue, value) : inOwnWords(issue.message);
}

/** The other way: errors as a Standard Schema's issues. Each carries its error, so nothing is lost on the way back. */
export function toSchemaIssues(errors: Errors): (SchemaIssue & { error: AttributeError })[] {
  return Array.from(errors, (error) => ({
    message: error.message,
    path: error.attribute === 'base' ? [] : splitPath(error.attribute),
    error,
  }));
}
