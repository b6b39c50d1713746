import type { EventRow, StoredEvent } from '#db';
import { asJson, type Entry, entryParts, type JsonObject, merged, type OrderEvent, toJsonObject } from '#orders';

/** The event for a fold. No fold reads a hook's whole result, which may be megabytes, so that is not parsed. */
export const toEntry = (stored: StoredEvent): Entry =>
  toWholeEntry(stored.type === 'hook.succeeded' ? merged(stored, { personal: null }) : stored);

function toWholeEntry({ seq, version, type, occurred_at, recorded_at, data, personal }: StoredEvent): Entry {
  return {
    seq,
    version,
    type,
    occurred_at: occurred_at.toISOString(),
    recorded_at: recorded_at.toISOString(),
    ...entryParts(JSON.parse(data) as object, personal === null ? undefined : (JSON.parse(personal) as object)),
  };
}

/** Puts the personal part, unless it was erased, back into the event's data. */
export function toOrderEvent(stored: StoredEvent): OrderEvent {
  const { id, order_id, actor, request_id } = stored;
  const { seq, version, type, occurred_at, recorded_at, data, personal, command } = toWholeEntry(stored);
  const whole = merged(data, personal) as JsonObject;
  return {
    id,
    order_id,
    seq,
    version,
    type,
    occurred_at,
    recorded_at,
    actor,
    request_id,
    data: whole,
    ...(command && { command }),
  };
}

/** An event that this process has just written, as it would be read back. */
export function writtenEvent(row: EventRow, { data, personal, command }: Entry): OrderEvent {
  const { id, order_id, seq, version, type, occurred_at, recorded_at, actor, request_id } = row;
  const whole = toJsonObject(merged(data, personal));
  return {
    id,
    order_id,
    seq,
    version,
    type,
    occurred_at,
    recorded_at,
    actor,
    request_id,
    data: whole,
    ...(command && { command: asJson(command) }),
  };
}
