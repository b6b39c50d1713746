import type { Warehouse } from '#client';
import { Check, Minus, Printer } from 'lucide-react';
import { type ReactNode, useId, useRef, useState } from 'react';
import { Link } from 'wouter';
import { countryName, formatCount } from '../format/words.ts';
import { ActionDialog } from '../order/action-dialog.tsx';
import { subjectName } from '../order/action.ts';
import { Instructions } from '../order/facts.tsx';
import { chosen, detailOf, inWords, without } from '../order/goods.ts';
import { hasOwnLabel, keepBackSentence } from '../order/keep-back.ts';
import { StateBadge } from '../orders/state-badge.tsx';
import { Button, IconButton } from '../ui/button.tsx';
import { Messages, Notice } from '../ui/notice.tsx';
import { Card } from '../ui/page.tsx';
import type { Bench } from './bench.ts';
import type { BenchState } from './bench-state.ts';
import { LABEL_SECONDS } from './finishing.ts';
import { PackedBy } from './colleagues.tsx';
import { expectedGrams, isComplete, type Item, readWeights } from './counting.ts';
import { type Job, unweighed } from './job.ts';
import { Urgency } from './next-up.tsx';

interface Props extends BenchState {
  bench: Bench;
  job: Job;
  warehouse: Warehouse;
}

export function JobCard(props: Props): ReactNode {
  const { bench, job, verdict, isReprinted } = props;
  const { order, shipment, stage, step, items } = job;
  const { name = order.customer?.name, company, city, country } = order.shipping_address ?? {};
  const recipient = [...new Set([name, company, city, country && countryName(country)])].filter(Boolean).join(', ');
  const relabelling = job.needsNewLabel ? [keepBackSentence('label_replaced', order, shipment)] : [];
  const obstacles = [
    ...new Set([...job.keptBack, ...relabelling, ...(job.labelFailure ? [job.labelFailure] : step.obstacles)]),
  ].filter((obstacle) => !verdict?.messages.includes(obstacle));
  const actions = (
    <>
      <Link href={`/orders/${order.id}`}>Open the order</Link>
      <Button small onClick={() => bench.putAside()}>
        Put aside
      </Button>
    </>
  );

  return (
    <Card
      title={subjectName(job)}
      className="job"
      beside={
        <>
          <StateBadge order={{ ...order, state: shipment.state }} />
          <Urgency {...order} />
        </>
      }
      actions={actions}
    >
      <div className="pack-section">
        {recipient && <p dir="auto">For {recipient}</p>}
        {order.shop && <p className="muted">{[order.shop, order.shop_number].filter(Boolean).join(', ')}</p>}
        <Instructions order={order} />
        {obstacles.length > 0 && (
          <Notice tone="danger">
            <strong>It cannot go on as it is. </strong>
            <Messages messages={obstacles} />
          </Notice>
        )}
      </div>
      {stage === 'count' ? (
        <>
          <ul className="pack-items">
            {items.map((item) => (
              <ItemRow key={item.line} item={item} bench={bench} />
            ))}
          </ul>
          <Finish {...props} />
        </>
      ) : (
        <div className="card-foot">
          <span className="grow">
            <strong>
              {stage === 'label' ? 'Assembled' : 'Packed'} already
              <PackedBy job={job} />:{' '}
            </strong>
            {inWords(order, shipment.lines)}
          </span>
          {job.needsNewLabel ? (
            <>
              {(isReprinted || hasOwnLabel(shipment)) && (
                <Button variant="primary" icon={Check} onClick={() => bench.acceptLabel()}>
                  The new label is on the box
                </Button>
              )}
              {/* Last, so that the confirmation does not appear under the pointer that has just printed. */}
              {!hasOwnLabel(shipment) && (
                <Button variant={isReprinted ? undefined : 'primary'} icon={Printer} onClick={() => bench.finish()}>
                  Print the new label
                </Button>
              )}
            </>
          ) : (
            <Button variant="primary" icon={Printer} onClick={() => bench.finish()}>
              {stage === 'label' ? 'Finish and print' : 'Print again'}
            </Button>
          )}
        </div>
      )}
    </Card>
  );
}

function ItemRow({ item, bench }: { item: Item; bench: Bench }): ReactNode {
  const { line, name, counted, quantity } = item;
  const isFull = counted === quantity;
  return (
    <li data-tone={isFull ? 'success' : undefined}>
      {/* Not a `Button`, which takes two quick taps for one. */}
      <button type="button" className="pack-item" onClick={() => bench.count(line, 1)}>
        <span className="grow">
          <strong dir="auto">{name}</strong> <span className="muted">{detailOf(item)}</span>
        </span>{' '}
        {isFull && <Check />}
        <span className="figure">
          <strong>{formatCount(counted)}</strong> of {formatCount(quantity)}
        </span>
      </button>
      <IconButton icon={Minus} label={`Take one ${name} out`} onClick={() => bench.count(line, -1)} />
      <Button small aria-label={`All of ${name}`} onClick={() => bench.count(line, 'all')}>
        All
      </Button>
    </li>
  );
}

function Finish({ bench, job, warehouse, weight, box, isShort, wasRefused, busy }: Props): ReactNode {
  const id = useId();
  const [usesForm, setUsesForm] = useState(false);
  const { order, shipment, step, items } = job;
  const packed = items.map(({ line, counted }) => ({ line, quantity: counted }));
  const expected = expectedGrams(items);
  const parcels = readWeights(weight, { typed: true })?.map((grams) => ({ weight_grams: String(grams), box }));
  const guessed = weight ? [] : unweighed(job);
  const usualBox = shipment.box ?? warehouse.default_box;
  const before = useRef('');

  return (
    <>
      {isShort && (
        <div className="pack-section">
          <Notice
            tone="warning"
            action={
              <Button variant="primary" busy={busy} onClick={() => bench.finish({ backorder: true })}>
                Backorder the rest
              </Button>
            }
          >
            <strong>Missing: {inWords(order, without(shipment.lines, packed))}. </strong>
            Go on scanning, or send what you have.
          </Notice>
        </div>
      )}
      {guessed.length > 0 && (
        <div className="pack-section">
          <Notice tone="warning">
            <strong>Weigh this parcel. </strong>
            No weight is known for {guessed.map(({ name }) => name).join(', ')}, so the carrier would get a guess.
          </Notice>
        </div>
      )}
      <div className="card-foot pack-finish">
        <label htmlFor={id}>Weight</label>
        <input
          id={id}
          autoComplete="off"
          autoCapitalize="off"
          placeholder={expected ? `${expected} g` : 'With its unit'}
          value={weight}
          onFocus={() => (before.current = weight)}
          onChange={(event) => bench.weigh(event.target.value)}
          onKeyDown={({ key, currentTarget }) => {
            if (key !== 'Enter') return;
            // Otherwise the next scan would be typed into the weight field.
            currentTarget.blur();
            bench.enter(before.current);
          }}
        />
        {warehouse.boxes.length > 0 && (
          <select
            aria-label="Box"
            value={box ?? ''}
            onChange={({ target }) => bench.pickBox(target.value || undefined)}
          >
            <option value="">{usualBox ? `Usual box: ${usualBox}` : 'No box'}</option>
            {warehouse.boxes.map(({ name }) => (
              <option key={name}>{name}</option>
            ))}
          </select>
        )}
        <span className="grow" />
        {(wasRefused || !!parcels?.[1]) && <Button onClick={() => setUsesForm(true)}>Open the whole form</Button>}
        <Button
          variant={isComplete(items) ? 'primary' : undefined}
          icon={Printer}
          busy={busy}
          onClick={() => bench.finish()}
        >
          {isComplete(items) ? 'Finish and print' : 'Finish short'}
        </Button>
      </div>
      {usesForm && (
        <ActionDialog
          action={step}
          wait={LABEL_SECONDS}
          known={{ picked: chosen(packed), parcels: parcels ?? (box ? [{ box }] : undefined) }}
          onClose={(wasSent) => {
            setUsesForm(false);
            if (wasSent) bench.carryOn();
          }}
        />
      )}
    </>
  );
}
