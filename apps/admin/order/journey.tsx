import type { Order } from '#client';
import { History } from 'lucide-react';
import type { CSSProperties, ReactNode } from 'react';
import { arrivalsOf } from '../diagram/arrivals.ts';
import { Diagram, type Marking } from '../diagram/diagram.tsx';
import { formatBriefTime, formatTime } from '../format/time.ts';
import { humanize } from '../format/words.ts';
import { isDatedBySender } from '../log/event-time.tsx';
import { isCommand, isTransition } from '../log/event-words.ts';
import { useWorkflow } from '../session/session.ts';
import { titleOf } from './event-story.ts';
import { useEvents } from './queries.ts';

interface Props {
  order: Order;
  /** The order at `version`, once that has loaded. */
  shown: Order;
  version: number;
  onTravel: (version: number) => void;
}

/** The order's way through its workflow, and where each of several shipments is, with the slider that winds it back. */
export function Journey({ order, shown, version, onTravel }: Props): ReactNode {
  const workflow = useWorkflow(shown.workflow);
  const commands = (useEvents(order.id).data ?? []).filter(isCommand);
  const past = commands.filter((event) => event.version <= shown.version);
  const command = commands.find((event) => event.version === version);
  const position = `Version ${version} of ${order.version}${command ? `: ${titleOf(command)}` : ''}`;

  const arrivals = arrivalsOf(past, workflow?.initial);
  const recorded = (workflow?.states ?? []).flatMap((state) => {
    const arrival = arrivals.get(state);
    return arrival && isDatedBySender(arrival) ? `${humanize(state)} ${formatTime(arrival.recorded_at)}` : [];
  });

  function mark(state: string): Marking {
    const arrival = arrivals.get(state);
    const here = shown.shipments.filter((one) => one.state === state);
    if (shown.shipments.length > 1 && here.length > 0) {
      const numbers = here.map(({ number }) => number).join(', ');
      const text = here.length > 2 ? `${here.length} shipments` : `Shipment${here.length > 1 ? 's' : ''} ${numbers}`;
      return { text, emphasis: state === shown.state ? 'current' : 'occupied' };
    }
    const emphasis = state === shown.state ? 'current' : arrival ? undefined : 'dim';
    return { text: arrival && formatBriefTime(arrival.occurred_at) + (isDatedBySender(arrival) ? '*' : ''), emphasis };
  }

  return (
    <section className="card journey-card" aria-label="Place in the workflow">
      {workflow && (
        <Diagram
          workflow={workflow}
          kind="journey"
          mark={mark}
          isTaken={(from, to) => past.filter(isTransition).some(({ data }) => data.from === from && data.to === to)}
        />
      )}
      {recorded.length > 0 && <p className="hint dated">* As its sender dated it. Recorded: {recorded.join(' · ')}</p>}
      <div className="card-foot travel">
        <History />
        <input
          type="range"
          style={{ '--steps': Math.max(order.version - 1, 1) } as CSSProperties}
          aria-label="Version"
          aria-valuetext={position}
          min={1}
          max={order.version}
          value={version}
          disabled={order.version === 1}
          onChange={(event) => onTravel(event.target.valueAsNumber)}
        />
        <span className="clipped">{position}</span>
      </div>
    </section>
  );
}
