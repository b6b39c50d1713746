import { z } from 'zod';
import { DEFAULT_RATE_LIMIT } from '../http/rate-limit.ts';
import { SetupError } from '../setup-error.ts';

const whole = (least: number, most: number): z.ZodType<number, string> => {
  const error = `must be a whole number from ${least} to ${most}`;
  return z.string().regex(/^\d+$/, error).transform(Number).pipe(z.number().min(least, error).max(most, error));
};

const secret = z.string().min(32, 'needs 32 or more characters: try `openssl rand -hex 32`');
const levels = ['debug', 'info', 'warn', 'error', 'silent'] as const;

export const settingsShape = z.object({
  HOST: z.string().default('127.0.0.1'),
  PORT: whole(0, 65_535).default(3000),
  WAYBILL_METRICS_PORT: whole(0, 65_535).optional(),
  DATABASE_URL: z
    .string()
    .regex(/^postgres(ql)?:\/\//, 'must look like postgres://user:password@host:5432/database')
    .optional(),
  WAYBILL_DATA_DIR: z.string().default('.waybill'),
  WAYBILL_POSTGRES: z.string().optional(),
  WAYBILL_ADMIN_KEY: z.string().trim().min(24, 'needs 24 or more characters: try `openssl rand -hex 24`').optional(),
  WAYBILL_SECRET: secret.optional(),
  WAYBILL_PREVIOUS_SECRETS: z
    .string()
    .transform((list) => list.split(','))
    .pipe(z.array(secret))
    .default([]),
  WAYBILL_RATE_LIMIT: whole(0, 1_000_000_000).default(DEFAULT_RATE_LIMIT),
  WAYBILL_POOL_SIZE: whole(2, 1000).default(10),
  WAYBILL_WEBHOOKS_ALLOW_PRIVATE: z.stringbool('must be true or false').optional(),
  WAYBILL_CONFIG: z.string().optional(),
  WAYBILL_LOG_LEVEL: z.enum(levels, `must be one of ${levels.join(', ')}`).default('info'),
});

export type Settings = z.output<typeof settingsShape>;

/** An empty variable counts as unset, because Compose passes an unset variable as an empty one. */
export function readSettings(environment: NodeJS.ProcessEnv = process.env): Settings {
  const { data, error } = settingsShape.safeParse(
    Object.fromEntries(Object.entries(environment).filter(([, value]) => value)),
  );
  if (data) return data;
  throw new SetupError(error.issues.map(({ path, message }) => `${String(path[0])} ${message}.`).join('\n'));
}
