import type { NextTransition, Order } from '#client';
import { useQuery } from '@tanstack/react-query';
import { ArrowRight, Ban } from 'lucide-react';
import { type ReactNode, useId, useState } from 'react';
import { mainStates, toneOf } from '../diagram/shape.ts';
import { toDecimal } from '../format/money.ts';
import { eventLabel, humanize, orderName } from '../format/words.ts';
import type { Field, GroupDraft } from '../forms/field.ts';
import { FormDialog } from '../forms/form.tsx';
import { dataOf, schemaFields } from '../forms/schema-fields.ts';
import { useRole, useSession, useWorkflow } from '../session/session.ts';
import { Button } from '../ui/button.tsx';
import { Loaded } from '../ui/loaded.tsx';
import { Messages, Notice } from '../ui/notice.tsx';
import { Card } from '../ui/page.tsx';
import { toast } from '../ui/toasts.tsx';
import { Badge, type Tone } from '../ui/values.tsx';
import { obstaclesOf } from './obstacles.ts';

/** A transition as it stood when it was offered, with the order that it was offered for. */
interface Action {
  order: Order;
  event: string;
  to: string;
  tone: Tone;
  isStep: boolean;
  fields: Field[];
  hooks: string[];
  obstacles: string[];
}

export function NextActions({ order, note }: { order: Order; note: ReactNode }): ReactNode {
  const { client } = useSession();
  const workflow = useWorkflow(order.workflow);
  const [chosen, choose] = useState<Action>();
  const next = useQuery({
    queryKey: ['order', order.id, 'next', order.version],
    queryFn: ({ signal }) => client.orders.nextTransitions(order.id).all({ signal }),
    gcTime: 0,
  });

  function actionOf(verdict: NextTransition): Action {
    const { event, to } = verdict;
    const transition = workflow?.transitions.find(
      (each) => each.from === order.state && each.event === event && each.to === to,
    );
    const fields = schemaFields(transition?.data ?? null);
    const isStep = !!workflow && mainStates(workflow).includes(to) && toneOf(workflow, to) !== 'faded';
    return {
      order,
      event,
      to,
      fields,
      isStep,
      tone: toneOf(workflow, to),
      hooks: transition?.hooks ?? [],
      obstacles: obstaclesOf(verdict, fields),
    };
  }

  return (
    <Card title="What can happen next" actions={note}>
      <Loaded query={next}>
        {(verdicts) => (
          <ul className="next">
            {verdicts.map(actionOf).map((action) => (
              <Offer key={`${action.event} ${action.to}`} action={action} onChoose={() => choose(action)} />
            ))}
          </ul>
        )}
      </Loaded>
      {chosen && <ActionDialog action={chosen} onClose={() => choose(undefined)} />}
    </Card>
  );
}

function Offer({ action, onChoose }: { action: Action; onChoose: () => void }): ReactNode {
  const id = useId();
  const { event, to, tone, isStep, fields, obstacles } = action;
  const isBlocked = obstacles.length > 0;
  // A form can lift an obstacle, as `confirm_address` does, so only a blocked transition without one is out of reach.
  const isOutOfReach = isBlocked && fields.length === 0;
  return (
    <li>
      {useRole('operator') ? (
        <Button
          variant={isStep && !isBlocked ? 'primary' : undefined}
          aria-disabled={isOutOfReach}
          aria-describedby={id}
          onClick={isOutOfReach ? undefined : onChoose}
        >
          {eventLabel(event)}
        </Button>
      ) : (
        <strong>{eventLabel(event)}</strong>
      )}
      <div id={id} className="outcome">
        <span className="state-cell">
          <ArrowRight className="muted" />
          <Badge tone={tone}>{humanize(to)}</Badge>
        </span>
        {isBlocked ? (
          <div className="obstacles" data-tone="danger">
            <Ban />
            <div>
              <span className="unseen">Blocked: </span>
              <Messages messages={obstacles} />
            </div>
          </div>
        ) : (
          <span className="muted">{action.hooks.length > 0 && `Hooks: ${action.hooks.map(humanize).join(', ')}`}</span>
        )}
      </div>
    </li>
  );
}

function ActionDialog({ action, onClose }: { action: Action; onClose: () => void }): ReactNode {
  const { client, decimals } = useSession();
  const { order, event, to, fields, obstacles } = action;
  const total = { amount: toDecimal(order.total, decimals.get(order.currency) ?? 0), currency: order.currency };
  const initial: GroupDraft = fields.some(({ name, kind }) => name === 'payment' && kind === 'group')
    ? { payment: total }
    : {};

  return (
    <FormDialog
      title={eventLabel(event)}
      summary={`${orderName(order)} goes from ${humanize(order.state).toLowerCase()} to ${humanize(to).toLowerCase()}.`}
      fields={fields}
      initial={initial}
      verb={`Move to ${humanize(to).toLowerCase()}`}
      dangerous={action.tone === 'faded'}
      onClose={onClose}
      submit={async (typed, options) => {
        const data = dataOf(fields, typed);
        // The version is the one that the person saw, so neither a second press nor a colleague can make this another step.
        await client.orders.transition(order.id, { event, to, data, expected_version: order.version }, options);
        toast('success', `${orderName(order)} moved to ${humanize(to).toLowerCase()}`);
        onClose();
      }}
    >
      {obstacles.length > 0 && (
        <Notice tone="warning">
          <Messages messages={obstacles} />
        </Notice>
      )}
    </FormDialog>
  );
}
