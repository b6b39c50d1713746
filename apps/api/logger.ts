import type { Logger } from '#engine';
import { pino, destination, stdTimeFunctions } from 'pino';

/** JSON lines on standard error, which leaves standard output to a command's own results. */
export function createLogger(level: string): Logger {
  const formatters = { level: (label: string) => ({ level: label }) };
  return pino({ level, formatters, timestamp: stdTimeFunctions.isoTime }, destination({ fd: 2, sync: true }));
}
