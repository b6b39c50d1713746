import { isOutage } from '#db';

type Write = (fields: object, message: string) => void;

/** pino's shape. */
export interface Logger {
  debug: Write;
  info: Write;
  warn: Write;
  error: Write;
}

/** What may be logged of an error. Its message can quote personal data, so that is left out unless it is an outage's. */
export function loggable(error: unknown): object {
  if (!(typeof error === 'object' && error !== null && 'message' in error)) return { type: typeof error };
  const { name, message, code, stack = '', cause } = error as Error & { code?: string };
  if (isOutage(error)) return { type: name, code, message };
  const frames = stack
    .replace(message, '')
    .split('\n')
    .filter((line) => /^\s+at /.test(line));
  return {
    type: name,
    code,
    at: frames.slice(0, 6).map((line) => line.trim()),
    cause: cause ? loggable(cause) : undefined,
  };
}
