import type { HookRun } from '#engine';
import { type Json, type JsonObject, problemCodes } from '#orders';
import { z } from 'zod';

// The shapes of replies, for OpenAPI. `satisfies` keeps each in step with the type that the engine returns.

export const time = z.string().meta({ format: 'date-time' });
const json = z.unknown() as z.ZodType<Json>;
export const jsonObject = z.unknown().meta({ type: 'object' }) as z.ZodType<JsonObject>;
const id = z.string().meta({ format: 'uuid' });
const text = z.string();
const int = z.int();

export const hookStatus = z.enum(['pending', 'running', 'succeeded', 'dead', 'skipped']);

export const hookReply = z
  .object({
    id: text,
    order_id: id,
    seq: int.describe('That of the event that queued it.'),
    hook: text,
    shipment: int.nullable().describe('The shipment that it runs for. Null when it runs for the order.'),
    status: hookStatus,
    attempts: int,
    due_at: time.nullable(),
    result: json,
    error: text.nullable(),
  })
  .meta({ id: 'Hook' }) satisfies z.ZodType<HookRun>;

export const errorsReply = z.object({
  errors: z.record(text, z.array(text)),
  details: z.record(text, z.array(z.looseObject({ error: text }))),
  full_messages: z.array(text),
});

export const problemReply = z
  .object({
    type: text,
    title: text,
    status: int,
    code: z.enum(Object.keys(problemCodes)),
    detail: text,
    ...errorsReply.partial().shape,
    state: text.optional(),
    shipment: int.optional(),
    possible_events: z.array(text).optional(),
    expected_version: int.optional(),
    current_version: int.optional(),
    hook_status: hookStatus.optional(),
  })
  .meta({ id: 'Problem' });
