import { hookStatus } from '#engine';
import { type JsonObject, problemCodes } from '#orders';
import { z } from 'zod';

// The shapes of replies that only HTTP has, for OpenAPI.

export const jsonObject = z.unknown().meta({ type: 'object' }) as z.ZodType<JsonObject>;
const [text, int] = [z.string(), z.int()];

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

export const findingReply = z.object({ name: text, status: z.enum(['ok', 'off', 'failed']), detail: text });
