import type { NextTransition } from '#client';
import { Errors } from '#validation';
import type { Field } from '../forms/field.ts';

/** The server judges a transition without data. An error about one of the form's fields only means that it is empty. */
export function obstaclesOf(verdict: NextTransition, fields: Field[]): string[] {
  return [...Errors.fromReport(verdict)]
    .filter(({ attribute }) => !fields.some(({ name }) => name === attribute.split(/[.[]/)[0]))
    .map(({ fullMessage }) => fullMessage);
}
