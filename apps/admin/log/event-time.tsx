import type { OrderEvent } from '#client';
import type { ReactNode } from 'react';
import { Time } from '../ui/values.tsx';

type Times = Pick<OrderEvent, 'occurred_at' | 'recorded_at'>;

/** Whether the sender dated the event at least a second away from when Waybill recorded it. */
export const isDatedBySender = ({ occurred_at, recorded_at }: Times): boolean =>
  Math.abs(Date.parse(occurred_at) - Date.parse(recorded_at)) >= 1000;

/** Shows when an event was recorded, if its sender dated it otherwise. The sender's date is only a claim. */
export function Recorded({ event }: { event: Times | undefined }): ReactNode {
  if (!event || !isDatedBySender(event)) return null;
  return (
    <span className="muted">
      {' '}
      (recorded <Time at={event.recorded_at} />)
    </span>
  );
}
