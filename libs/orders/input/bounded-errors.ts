import { Errors } from '#validation';

/** Five for each line of the largest order. */
const MOST_REASONS = 10_000;
/** An unknown field's name is the caller's own text, of any length. */
const LONGEST_ATTRIBUTE = 100;
/** Few enough that a report, which keeps 50 for an order, also shows how many are left out. */
const MOST_REPORTED = 40;

/** Limits the number of errors and the length of their attributes, so that bad input cannot cause a huge refusal. */
export function bounded(errors: Errors, most = MOST_REASONS): Errors {
  const all = [...errors];
  if (all.length <= most && all.every(({ attribute }) => attribute.length <= LONGEST_ATTRIBUTE)) return errors;
  const kept = new Errors(errors.record, { model: errors.model });
  for (const error of all.slice(0, most)) kept.import(error, { attribute: shortened(error.attribute) });
  if (all.length > most) kept.add('base', 'more_reasons', { count: all.length - most });
  return kept;
}

/** The first messages, for a report on many orders. Wording every error of one broken order could take seconds. */
export const firstReasons = (errors: Errors): string[] => bounded(errors, MOST_REPORTED).fullMessages();

function shortened(attribute: string): string {
  return attribute.length > LONGEST_ATTRIBUTE ? `${attribute.slice(0, LONGEST_ATTRIBUTE).toWellFormed()}…` : attribute;
}
