import type { JsonObject, Order, OrderPatch } from '#client';
import { CalendarClock } from 'lucide-react';
import type { ReactNode } from 'react';
import { localTimeOf } from '../../format/time.ts';
import type { Field } from '../../forms/field.ts';
import { FormDialog } from '../../forms/form.tsx';
import { useSession } from '../../session/session.ts';
import { Badge, Time } from '../../ui/values.tsx';
import { yetToLeave } from '../amend-dialog.tsx';
import { DialogButton, type OrderDialogProps } from '../dialog-button.tsx';
import { Tags } from './tags.tsx';

const FIELDS: Field[] = [
  { name: 'priority', label: 'Priority', kind: 'flag', hint: 'It comes first on the bench.' },
  { name: 'ship_by', label: 'Ship by', kind: 'time', span: 3 },
  {
    name: 'shipping_method',
    label: 'Shipping method',
    kind: 'text',
    span: 3,
    hint: 'A label that was made for the old one is replaced.',
  },
  { name: 'note', label: 'The customer’s note', kind: 'paragraph' },
];

/** How the order is to be handled: its priority, when it should leave, and its tags. */
export function Handling({ order, editable }: { order: Order; editable: boolean }): ReactNode {
  const { priority, ship_by } = order;
  const isLate = ship_by && Date.parse(ship_by) < Date.now() && yetToLeave(order).length > 0;
  return (
    <div className="row handling">
      {priority && <Badge tone="info">Priority</Badge>}
      {ship_by && (
        <Badge tone={isLate ? 'danger' : 'neutral'}>
          {isLate ? 'Late: it was to ship by' : 'Ship by'} <Time at={ship_by} />
        </Badge>
      )}
      <Tags order={order} editable={editable} />
      <DialogButton order={order} icon={CalendarClock} label="Priority and dates" offered={editable && !order.finished}>
        {(seen, close) => <HandlingDialog order={seen} onClose={close} />}
      </DialogButton>
    </div>
  );
}

function HandlingDialog({ order, onClose }: OrderDialogProps): ReactNode {
  const { client } = useSession();
  const { id, version, priority, ship_by, shipping_method, note } = order;
  const current = {
    priority,
    ship_by: ship_by ? localTimeOf(ship_by) : '',
    shipping_method: shipping_method?.trim() ?? '',
    note: note?.trim() ?? '',
  };

  /** Send only what the person changed, because rules never again change a field that a person has set. */
  function patchOf(typed: JsonObject): OrderPatch {
    const shown = (name: string): unknown =>
      name === 'ship_by' && typed.ship_by ? localTimeOf(typed.ship_by as string) : (typed[name] ?? '');
    return Object.fromEntries(
      Object.entries(current).flatMap(([name, was]) => (shown(name) === was ? [] : [[name, typed[name] ?? null]])),
    );
  }

  return (
    <FormDialog
      title="Priority, dates and wishes"
      fields={FIELDS}
      current={current}
      verb="Save"
      onClose={onClose}
      submit={async (typed, options) => {
        const patch = patchOf(typed);
        if (Object.keys(patch).length > 0)
          await client.orders.amend(id, { ...patch, expected_version: version }, options);
        onClose();
      }}
    />
  );
}
