import type { FeedEntry } from './read.ts';

/** An event in the JSON format of CloudEvents 1.0. Fields that have no standard attribute become extensions. */
export function toCloudEvent({ event, cursor }: FeedEntry, source: string): object {
  return {
    specversion: '1.0',
    id: event.id,
    source,
    type: event.type,
    subject: event.order_id,
    time: event.occurred_at,
    datacontenttype: 'application/json',
    partitionkey: event.order_id,
    // Consumers compare it as text, hence the zeros. It still works as a cursor.
    sequence: cursor.padStart(15, '0'),
    recordedtime: event.recorded_at,
    orderseq: event.seq,
    orderversion: event.version,
    actor: event.actor,
    requestid: event.request_id ?? undefined,
    data: event.data,
  };
}
