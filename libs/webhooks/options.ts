import { z } from 'zod';
import { documented } from '#engine';

const MINUTE = 60_000;
const HOUR = 60 * MINUTE;
const RETRY_DELAYS_MS = [1000, 5000, 30_000, 5 * MINUTE, 30 * MINUTE, ...[2, 5, 10, 14, 20, 24].map((n) => n * HOUR)];
/** The longest delay that Node's timers accept. */
const LONGEST_MS = 2 ** 31 - 1;

export const webhookOptionsShape = documented({
  /** Lets endpoints be at private, loopback and link-local addresses. */
  allowPrivateTargets: z.boolean().default(false),
  /** How long an endpoint has to answer. 15,000 by default. */
  timeoutMs: z.int().min(1).max(300_000).default(15_000),
  /** The pause after each failed attempt. After one more failure the delivery is dead. By default, three days in all. */
  retryDelaysMs: z.array(z.int().min(0).max(LONGEST_MS)).readonly().default(RETRY_DELAYS_MS),
  /** How many requests one worker has open to one endpoint. 32 by default. */
  concurrency: z.int().min(1).max(1000).default(32),
});

export interface WebhookOptions extends z.input<typeof webhookOptionsShape> {}
