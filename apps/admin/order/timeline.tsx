import type { Hook, Order, OrderEvent } from '#client';
import { Braces } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { toneOf } from '../diagram/shape.ts';
import { humanize } from '../format/words.ts';
import { HookActions, HookProgress, HookStatusBadge } from '../hooks/hook-status.tsx';
import { amendments, type Detail, eventDetails, inOneLine } from '../log/event-details.ts';
import { isDatedBySender } from '../log/event-time.tsx';
import { builtInData, eventTone, isCommand, isTransition } from '../log/event-words.ts';
import { useRole, useSession, useWorkflow } from '../session/session.ts';
import { IconButton } from '../ui/button.tsx';
import { Loaded } from '../ui/loaded.tsx';
import { Card, Facts } from '../ui/page.tsx';
import { RawJson, Time, useMoney } from '../ui/values.tsx';
import { CommentBox } from './desk/comment-box.tsx';
import { forShipment, inOrderWords, titleOf } from './event-story.ts';
import { useEvents, useHooks, usePastOrder } from './queries.ts';

/** Newest first: the hooks that are still to finish, then what has happened. Events after `version` are dimmed. */
export function Timeline({ order, version }: { order: Order; version: number | undefined }): ReactNode {
  const hooks = new Map(useHooks(order.id).data?.map((hook) => [hook.id, hook]));
  const mayComment = useRole('packer') && !version && !order.erased;
  const unfinished = [...hooks.values()].filter(({ status }) => status !== 'succeeded' && status !== 'skipped');
  return (
    <Card title="Timeline">
      {mayComment && <CommentBox order={order} />}
      <Loaded query={useEvents(order.id)}>
        {(events) => (
          <ol className="timeline">
            {!version &&
              unfinished.toReversed().map((hook) => <UnfinishedHook key={hook.id} hook={hook} order={order} />)}
            {events.toReversed().map((event) => (
              <Entry
                key={event.id}
                event={event}
                order={order}
                hook={hooks.get(builtInData(event).hook_id as string)}
                isLater={!!version && event.version > version}
              />
            ))}
          </ol>
        )}
      </Loaded>
    </Card>
  );
}

function UnfinishedHook({ hook, order }: { hook: Hook; order: Order }): ReactNode {
  return (
    <li data-tone={hook.status === 'dead' ? 'danger' : 'neutral'} data-kind="hook">
      <div className="entry">
        <span>{humanize(hook.hook) + forShipment(order, hook)}</span>
        <HookStatusBadge hook={hook} />
        <span className="muted grow">
          <HookProgress hook={hook} />
        </span>
        <HookActions hook={hook} />
      </div>
      {hook.error && <p className="mistake">{hook.error}</p>}
    </li>
  );
}

interface EntryProps {
  event: OrderEvent;
  order: Order;
  /** The hook that the event is about. */
  hook: Hook | undefined;
  isLater: boolean;
}

function Entry({ event, order, hook, isLater }: EntryProps): ReactNode {
  const { decimals } = useSession();
  const workflow = useWorkflow(order.workflow);
  const [raw, setRaw] = useState(false);
  const data = builtInData(event);
  const before = usePastOrder(order, data.changes ? event.version - 1 : undefined).data;
  const worded = inOrderWords(event, order, useMoney(order.currency));
  const details = [...(before ? amendments(event, before) : []), ...eventDetails(worded, decimals)];
  const title = titleOf(event, forShipment(order, event.type === 'label.confirmed' ? data : hook));
  // A hook that Waybill skipped as superseded has nothing left to do, so it cannot be retried.
  const isRevivable = event.type === 'hook.skipped' && hook?.status === 'skipped' && !data.superseded;

  return (
    <li
      data-tone={typeof data.to === 'string' ? toneOf(workflow, data.to) : eventTone(event)}
      data-kind={isCommand(event) ? 'command' : 'hook'}
      data-later={isLater}
    >
      <div className="entry">
        {isCommand(event) ? <strong>{title}</strong> : <span>{title}</span>}
        <span className="muted grow clipped">
          {isCommand(event) && `v${event.version} · `}
          {data.imported ? 'imported by' : 'by'} {event.actor.replace(/^rule:/, 'the rule ')}
        </span>
        {isRevivable && <HookActions hook={hook} />}
        <Time at={event.occurred_at} seconds />
        <IconButton
          icon={Braces}
          label={`${raw ? 'Hide' : 'Show'} the JSON of event ${event.seq}`}
          onClick={() => setRaw(!raw)}
        />
      </div>
      {isDatedBySender(event) && (
        <p className="hint">
          Dated by its sender, and recorded <Time at={event.recorded_at} seconds />
        </p>
      )}
      {raw ? <RawJson value={event} /> : details.length > 0 && <Details event={event} details={details} />}
    </li>
  );
}

function Details({ event, details }: { event: OrderEvent; details: Detail[] }): ReactNode {
  if (event.type === 'order.commented' && !isTransition(event))
    return (
      <p className="comment" dir="auto">
        {event.data.text as string}
      </p>
    );
  if (event.type === 'hook.succeeded') return <p className="hint clipped">{inOneLine(details)}</p>;
  return (
    <Facts
      facts={details.map(({ name, text, was }) => [
        name,
        was ? (
          <>
            <del>{was}</del> → {text}
          </>
        ) : (
          text
        ),
      ])}
    />
  );
}
