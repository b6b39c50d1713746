import type { EventRow, StoredEvent } from '#db';
import { asJson, type Entry, entryParts, type JsonObject, merged, type OrderEvent } from '#orders';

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

export const toOrderEvent = (stored: StoredEvent): OrderEvent => eventOf(stored, toWholeEntry(stored));

/** An event that this process has just written, as it would be read back. */
export const writtenEvent = (row: EventRow, entry: Entry): OrderEvent => asJson(eventOf(row, entry));

/** Puts the personal part, unless it was erased, back into the event's data. */
function eventOf({ id, order_id, actor, request_id }: StoredEvent | EventRow, entry: Entry): OrderEvent {
  const { seq, version, type, occurred_at, recorded_at, command } = entry;
  const data = merged(entry.data, entry.personal) as JsonObject;
  const event: OrderEvent = { id, order_id, seq, version, type, occurred_at, recorded_at, actor, request_id, data };
  if (command) event.command = command;
  return event;
}
