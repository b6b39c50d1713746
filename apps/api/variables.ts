import type { z } from 'zod';
import { SetupError } from './setup-error.ts';

/** The option that each environment variable sets, and how it is read when it is not plain text. */
export type Variables = Record<string, [option: string, read?: (value: string) => unknown]>;

export const list = (value: string): string[] =>
  value
    .toLowerCase()
    .split(/[\s,]+/)
    .filter(Boolean);

export const seconds = (value: string): number =>
  /^\d+(\.\d+)?$/.test(value) ? Math.round(Number(value) * 1000) : NaN;

/** The options, with whatever the environment sets in their place. An empty variable counts as unset. */
export function withVariables<Options>(
  options: Options,
  variables: Variables,
  environment: NodeJS.ProcessEnv,
): Options {
  return Object.entries(variables).reduce((merged, [name, [option, read = String]]) => {
    const value = environment[name];
    return value ? (withValue(merged, option.split('.'), read(value)) as Options) : merged;
  }, options);
}

function withValue(parent: unknown, [key, ...deeper]: string[], value: unknown): unknown {
  if (key === undefined) return value;
  const fields = Object(parent) as Record<string, unknown>;
  return { ...fields, [key]: withValue(fields[key], deeper, value) };
}

/** Names every mistake at once, by its variable and its option. No message quotes a value, since some are secrets. */
export function checkSettings<Settings>(shape: z.ZodType<Settings>, options: unknown, variables: Variables): Settings {
  const { data, error } = shape.safeParse(options);
  if (!error) return data;
  const mistakes = error.issues.map((issue) => {
    const option = issue.path.filter((step) => typeof step === 'string').join('.');
    if (issue.code === 'unrecognized_keys') return `${option} has no option called ${issue.keys.join(' or ')}.`;
    const variable = Object.keys(variables).find((name) => `${option}.`.startsWith(`${variables[name]?.[0]}.`));
    return `${variable ? `${variable} (${option})` : option} ${issue.message}.`;
  });
  throw new SetupError([...new Set(mistakes)].join('\n'));
}
