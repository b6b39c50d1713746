import { Check, Minus, Printer } from 'lucide-react';
import { type ReactNode, useId, useState } from 'react';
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
import { type Bench, type BenchState, LABEL_SECONDS } from './bench.ts';
import { expectedGrams, isComplete, type Item, readWeights } from './counting.ts';
import type { Job } from './job.ts';

interface Props extends BenchState {
  bench: Bench;
  job: Job;
}

export function JobCard(props: Props): ReactNode {
  const { bench, job, verdict, isReprinted } = props;
  const { order, shipment, stage, step, items } = job;
  const { name = order.customer?.name, company, city, country } = order.shipping_address ?? {};
  const recipient = [...new Set([name, company, city, country && countryName(country)])].filter(Boolean).join(', ');
  const relabelling = job.needsNewLabel ? [keepBackSentence('label_replaced', order, shipment)] : [];
  const obstacles = [...new Set([...job.keptBack, ...relabelling, ...step.obstacles])].filter(
    (obstacle) => !verdict?.messages.includes(obstacle),
  );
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
      beside={<StateBadge order={{ ...order, state: shipment.state }} />}
      actions={actions}
    >
      <div className="pack-section">
        {recipient && <p dir="auto">For {recipient}</p>}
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
            <strong>{stage === 'label' ? 'Assembled' : 'Packed'} already: </strong>
            {inWords(order, shipment.lines)}
          </span>
          {job.needsNewLabel ? (
            <>
              {(isReprinted || hasOwnLabel(shipment)) && (
                <Button variant="primary" icon={Check} onClick={() => bench.confirmLabel()}>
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

function Finish({ bench, job, weight, isShort, wasRefused, busy }: Props): ReactNode {
  const id = useId();
  const [usesForm, setUsesForm] = useState(false);
  const { order, shipment, step, items } = job;
  const packed = items.map(({ line, counted }) => ({ line, quantity: counted }));
  const expected = expectedGrams(items);
  const parcels = readWeights(weight, { bare: true })?.map((grams) => ({ weight_grams: String(grams) }));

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
      <form
        className="card-foot pack-finish"
        onSubmit={(event) => {
          event.preventDefault();
          // Or the next scan would be typed into the weight.
          event.currentTarget.querySelector('input')?.blur();
          bench.finish();
        }}
      >
        <label htmlFor={id}>Weight in grams</label>
        <input
          id={id}
          autoComplete="off"
          placeholder={expected ? String(expected) : undefined}
          value={weight}
          onChange={(event) => bench.weigh(event.target.value)}
        />
        <span className="grow" />
        {wasRefused && <Button onClick={() => setUsesForm(true)}>Open the whole form</Button>}
        <Button type="submit" variant={isComplete(items) ? 'primary' : undefined} icon={Printer} busy={busy}>
          {isComplete(items) ? 'Finish and print' : 'Finish short'}
        </Button>
      </form>
      {usesForm && (
        <ActionDialog
          action={step}
          wait={LABEL_SECONDS}
          known={{ picked: chosen(packed), parcels }}
          onClose={(wasSent) => {
            setUsesForm(false);
            if (wasSent) bench.carryOn();
          }}
        />
      )}
    </>
  );
}
