import { ValidationFailedError } from '#client';

/** Why a form was refused: messages by the path of their field, and sentences for which it has no field. */
export interface Refusal {
  beside: Map<string, string[]>;
  above: string[];
}

export function refusalOf(error: Error | null, paths: string[]): Refusal {
  if (!(error instanceof ValidationFailedError)) return { beside: new Map(), above: error ? [error.message] : [] };
  const { errors } = error;
  return {
    beside: new Map(paths.filter((path) => errors.include(path)).map((path) => [path, errors.messagesFor(path)])),
    above: [...errors].filter(({ attribute }) => !paths.includes(attribute)).map(({ fullMessage }) => fullMessage),
  };
}
