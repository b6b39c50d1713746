import type { Order, OrderEvent, OrderShipment } from '#client';
import { Repeat, ScanBarcode, Split, Truck, Warehouse } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Link } from 'wouter';
import { means } from '../../diagram/shape.ts';
import { formatCount, humanize } from '../../format/words.ts';
import { StateBadge } from '../../orders/state-badge.tsx';
import { choicesOf, useWarehouses } from '../../session/business.ts';
import { useRole, useWorkflow } from '../../session/session.ts';
import { Card, Facts } from '../../ui/page.tsx';
import { Money, RelativeTime, Time } from '../../ui/values.tsx';
import { ActionDialog } from '../action-dialog.tsx';
import type { Action } from '../action.ts';
import { DialogButton } from '../dialog-button.tsx';
import { PostalAddress } from '../facts.tsx';
import { countOf, inWords } from '../goods.ts';
import { NextActions } from '../next-actions.tsx';
import { useEvents } from '../queries.ts';
import { UnitList } from '../unit-list.tsx';
import { Documents } from './documents.tsx';
import { MoveDialog } from './move-dialog.tsx';
import { ReshipDialog } from './reship-dialog.tsx';
import { SplitDialog } from './split-dialog.tsx';
import { SupplierDialog, wayToShipped } from './supplier-dialog.tsx';

interface Props {
  order: Order;
  shipment: OrderShipment;
}

/** The next step of an order that ships whole, or else a card for each shipment, with the cancelled ones last. */
export function Shipments({ order, isPast }: { order: Order; isPast: boolean }): ReactNode {
  const [chosen, choose] = useState<Action>();
  const events = useEvents(order.id).data ?? [];
  const isWhole = order.shipments.length === 1;
  const open = isPast ? [] : order.shipments.filter(({ finished }) => !finished);

  function cardOf(shipment: OrderShipment): ReactNode {
    const { number, state, lines } = shipment;
    const steps = open.includes(shipment) && (
      <>
        <NextActions order={order} shipment={shipment} onChoose={choose} />
        <div className="card-foot">
          <Commands order={order} shipment={shipment} />
        </div>
      </>
    );
    if (isWhole) {
      return (
        steps && (
          <Card
            key="whole"
            title="What can happen next"
            className="steps"
            beside={<Origin shipment={shipment} />}
            actions={<Deadline shipment={shipment} />}
          >
            {steps}
          </Card>
        )
      );
    }
    const beside = (
      <>
        <StateBadge order={{ workflow: order.workflow, state }} />
        <Origin shipment={shipment} />
        <span className="muted">{storyOf(shipment, events, order.version)}</span>
      </>
    );
    const documents = !isPast && <Documents small order={order} shipment={number} />;
    return (
      <Card key={number} title={`Shipment ${number}`} className="shipment" beside={beside} actions={documents}>
        <UnitList order={order} units={lines} />
        <Consignment order={order} shipment={shipment} />
        {steps}
      </Card>
    );
  }

  return (
    <>
      {order.shipments.toSorted((a, b) => Number(a.cancelled) - Number(b.cancelled)).map(cardOf)}
      {open.length > 1 && (
        <Card title="The whole order" className="steps">
          <NextActions order={order} onChoose={choose} />
        </Card>
      )}
      {chosen && <ActionDialog action={chosen} onClose={() => choose(undefined)} />}
    </>
  );
}

/** The parcels of an order that ships whole, once it has some. */
export function OnlyShipment({ order }: { order: Order }): ReactNode {
  const [shipment, another] = order.shipments;
  if (!shipment || another || !(shipment.parcels.length > 0 || shipment.tracking_number)) return null;
  return (
    <Card title="Shipment" beside={shipment.finished && <Origin shipment={shipment} />}>
      <Consignment order={order} shipment={{ ...shipment, deadline: null }} />
    </Card>
  );
}

/** Names the shipment's warehouse, unless the business has only one. */
function Origin({ shipment: { warehouse, external, to_be_parted = [] } }: { shipment: OrderShipment }): ReactNode {
  return (
    useWarehouses().length > 1 && (
      <span className="muted">
        from <strong>{warehouse}</strong>
        {external && ', a supplier'}
        {to_be_parted.length > 0 && `, and in part from ${to_be_parted.map((part) => part.warehouse).join(', ')}`}
      </span>
    )
  );
}

function Consignment({ order, shipment }: Props): ReactNode {
  const { parcels, carrier, tracking_number, label, collect, should_collect, deadline, finished } = shipment;
  // A shipment that was cancelled before it left has no address to show.
  const wentTo = shipment.shipped_at || !shipment.cancelled ? shipment.shipping_address : undefined;
  if (parcels.length === 0 && !tracking_number && !deadline && !wentTo) return null;
  const cash = finished ? 'Collected' : should_collect === undefined ? 'To collect' : 'Its label collects';
  return (
    <Facts
      facts={[
        ['Parcels', parcels.map(({ weight_grams }) => `${formatCount(weight_grams)} g`).join(', ')],
        ['Carrier', carrier && humanize(carrier)],
        ['Service', label?.service],
        ['Tracking', tracking_number && <code>{tracking_number}</code>],
        ['Went to', wentTo && <PostalAddress address={wentTo} />],
        ['Not sent again', shipment.kept && inWords(order, shipment.kept)],
        [cash, collect ? <Money amount={collect} currency={order.currency} /> : undefined],
        ['Waiting', deadline && !deadline.refused && <Deadline shipment={shipment} />],
      ]}
    />
  );
}

function Deadline({ shipment: { deadline } }: { shipment: OrderShipment }): ReactNode {
  if (!deadline || deadline.refused) return null;
  return (
    <span className="muted">
      Deadline: <strong>{humanize(deadline.event)}</strong> <RelativeTime at={deadline.at} />, on{' '}
      <Time at={deadline.at} />
    </span>
  );
}

function Commands({ order, shipment }: Props): ReactNode {
  const workflow = useWorkflow(order.workflow);
  const { assembled, state, lines } = shipment;
  const hasGoods = useRole('packer') && lines.length > 0;
  const canSplit = hasGoods && !!workflow?.meanings?.shipments_begin;
  const packs = workflow?.transitions.some(
    ({ from, to, back }) => from === state && !back && means(workflow, to, 'assembled'),
  );
  const hasBegun = state !== workflow?.initial || means(workflow, state, 'shipments_begin');
  const splits = canSplit && hasBegun && !assembled && !means(workflow, state, 'exception') && countOf(lines) > 1;
  const moves = choicesOf(useWarehouses()).some(({ value }) => value !== shipment.warehouse) && !assembled;
  const isOperator = useRole('operator');
  const awaitsSupplier = hasGoods && hasBegun && !!shipment.external && wayToShipped(workflow, state).length > 0;
  const shipmentIn = (seen: Order): OrderShipment => seen.shipments[shipment.number - 1] as OrderShipment;
  return (
    <>
      <DialogButton order={order} icon={Truck} label="The supplier has sent it" offered={awaitsSupplier && !order.held}>
        {(seen, close) => <SupplierDialog order={seen} shipment={shipmentIn(seen)} onClose={close} />}
      </DialogButton>
      {hasGoods && packs && !shipment.external && (
        <Link href={`/pack?code=${order.id}/${shipment.number}`} className="button small">
          <ScanBarcode /> Pack
        </Link>
      )}
      <DialogButton order={order} icon={Split} label="Split" offered={splits}>
        {(seen, close) => <SplitDialog order={seen} shipment={shipmentIn(seen)} onClose={close} />}
      </DialogButton>
      <DialogButton order={order} icon={Warehouse} label="Move" offered={isOperator && hasGoods && moves}>
        {(seen, close) => <MoveDialog order={seen} shipment={shipmentIn(seen)} onClose={close} />}
      </DialogButton>
      <DialogButton order={order} icon={Repeat} label="Send again" offered={isOperator && canSplit && assembled}>
        {(seen, close) => <ReshipDialog order={seen} shipment={shipmentIn(seen)} onClose={close} />}
      </DialogButton>
    </>
  );
}

/** Why the shipment was made, or which shipment replaced it, as of this version. */
function storyOf({ number }: OrderShipment, events: OrderEvent[], version: number): string | undefined {
  const creations = events
    .filter((event) => event.type === 'shipment.created' && event.version <= version)
    .map(({ data }) => data);
  const successor = creations.find(({ replaces }) => replaces === number);
  if (successor) return `Sent again as shipment ${successor.shipment as number}`;
  const { cause, replaces } = creations.find(({ shipment }) => shipment === number) ?? {};
  if (cause === 'reship') return `In place of shipment ${replaces as number}`;
  return cause === 'backorder' ? 'Backorder' : undefined;
}
