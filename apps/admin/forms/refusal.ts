import { ConnectionError, ProblemError, ValidationFailedError } from '#client';
import type { AttributeError } from '#validation';
import { toDecimal } from '../format/money.ts';
import { forPeople } from '../format/words.ts';
import { pathOf } from './field.ts';

/** Why a form was refused: messages by the path of their field, and sentences for which it has no field. */
export interface Refusal {
  beside: Map<string, string[]>;
  above: string[];
}

const saying = (sentence: string): Refusal => ({ beside: new Map(), above: [sentence] });

export const OVERTAKEN = saying(
  'The order has changed since you opened this, so nothing was done. Close this, and look again.',
);
const DONE_EARLIER = saying(
  'Your earlier attempt went through, although its reply was lost. What you changed since was not saved.',
);

export const hasCode = (error: unknown, code: string): boolean => error instanceof ProblemError && error.code === code;

/** Whether the request may have been applied, although it failed. */
export function isUnanswered(error: unknown): error is ConnectionError | ProblemError {
  if (!(error instanceof ProblemError)) return error instanceof ConnectionError;
  return error.status >= 500 || ['request_in_progress', 'unexpected_response'].includes(error.code);
}

export function refusalOf(error: Error | null, paths: string[], amounts?: ReadonlyMap<string, number>): Refusal {
  if (hasCode(error, 'idempotency_key_reused')) return DONE_EARLIER;
  if (!(error instanceof ValidationFailedError))
    return { beside: new Map(), above: error ? [forPeople(error.message)] : [] };
  const { errors } = error;
  return {
    beside: new Map(
      paths
        .filter((path) => errors.include(path))
        .map((path) => [path, errors.where(path).map((each) => forPeople(asTyped(each, amounts?.get(path))))]),
    ),
    above: [...errors]
      .filter(({ attribute }) => !paths.includes(attribute))
      .map(({ fullMessage }) => forPeople(fullMessage)),
  };
}

/** The refusal once a list has lost a row: that row's messages go, and those of later rows move up. */
export function withoutRow({ beside, above }: Refusal, list: string, removed: number): Refusal {
  const moved = [...beside].flatMap(([path, messages]): [string, string[]][] => {
    const index = path.startsWith(`${list}[`) ? parseInt(path.slice(list.length + 1)) : -1;
    if (index === removed) return [];
    return [[index > removed ? pathOf(list, index - 1) + path.slice(pathOf(list, index).length) : path, messages]];
  });
  return { beside: new Map(moved), above };
}

/** The server counts minor units. "Must be equal to 3300" would mislead a person who has to type 33.00. */
function asTyped({ message, details: { count } }: AttributeError, decimals: number | undefined): string {
  if (!decimals || typeof count !== 'number' || !Number.isSafeInteger(count)) return message;
  return message.replace(String(count), toDecimal(count, decimals));
}
