import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useEffect } from 'react';
import { means } from '../diagram/shape.ts';
import { formatTime } from '../format/time.ts';
import { builtInData } from '../log/event-words.ts';
import { useEvents } from '../order/queries.ts';
import { useSession, useWorkflow } from '../session/session.ts';
import { Notice } from '../ui/notice.tsx';
import type { Job } from './job.ts';
import { sound } from './sound.ts';
import { benchId } from './stored.ts';

/** The server forgets a bench after two minutes, and a hidden tab's timers run once a minute. */
const REPORT_MS = 10_000;

const personOf = (actor: string): string => actor.replace(/^(key|staff):/, '');

/** Tells the server what this bench has open, and warns when another has the same. */
export function AlsoOpen({ job }: { job?: Job }): ReactNode {
  const { client } = useSession();
  const shipment = job && { order_id: job.order.id, number: job.shipment.number };
  const { data: others = '' } = useQuery({
    queryKey: ['bench', shipment],
    queryFn: async () =>
      (await client.shipments.reportBench({ id: benchId(), shipment })).others.map(personOf).join(', '),
    refetchInterval: shipment && REPORT_MS,
    refetchIntervalInBackground: true,
    staleTime: 0,
    gcTime: 0,
  });
  useEffect(() => void (others && sound('danger')), [others]);
  return (
    others && (
      <Notice tone="danger">
        <strong>{others} has this shipment open at another bench. </strong>
        Agree on who packs it.
      </Notice>
    )
  );
}

/** Who assembled it and when, as the order's log has it. */
export function PackedBy({ job: { order, shipment } }: { job: Job }): ReactNode {
  const workflow = useWorkflow(order.workflow);
  const event = useEvents(order.id).data?.findLast(
    (one) => means(workflow, builtInData(one).to as string, 'assembled') && (one.data.shipment ?? 1) === shipment.number,
  );
  return event && ` by ${personOf(event.actor)}, ${formatTime(event.occurred_at)}`;
}
