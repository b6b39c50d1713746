import { type Client, type Order, type OrderShipment, type Units, ValidationFailedError } from '#client';
import { keepPreviousData, queryOptions, type UndefinedInitialDataOptions, useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { humanize } from '../../format/words.ts';
import { Form } from '../../forms/form.tsx';
import { REASON } from '../../orders/order-fields.ts';
import { useSession, useWorkflow } from '../../session/session.ts';
import { Button } from '../../ui/button.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import { Loaded } from '../../ui/loaded.tsx';
import { Messages, Notice } from '../../ui/notice.tsx';
import { subjectName } from '../action.ts';
import type { OrderDialogProps } from '../dialog-button.tsx';
import { chosen, goodsField, inWords } from '../goods.ts';
import { announce, noticesOf } from '../notices.tsx';
import { useHooks } from '../queries.ts';
import { repeatedHooks } from './repeated-hooks.ts';

interface Subject {
  order: Order;
  shipment: OrderShipment;
}

/** What a dry run says. With `refusal` it has no units. */
interface Preview {
  sent: Units[];
  /** The rest of a parcel that has not left. */
  waiting: Units[];
  kept: Units[];
  notices: string[];
  refusal?: { message: string; type?: string };
}

function preview(client: Client, { order, shipment }: Subject, lines?: Units[]): UndefinedInitialDataOptions<Preview> {
  const reshipment = { lines, reason: 'Not given yet', expected_version: order.version };
  return queryOptions<Preview>({
    queryKey: ['reship', order.id, order.version, shipment.number, lines],
    async queryFn({ signal }) {
      try {
        const after = await client.orders.reship(order.id, shipment.number, reshipment, { dryRun: true, signal });
        const [sent = [], waiting = []] = after.shipments.slice(order.shipments.length).map((one) => one.lines);
        return { sent, waiting, kept: after.shipments[shipment.number - 1]?.kept ?? [], notices: noticesOf(after) };
      } catch (error) {
        if (!(error instanceof ValidationFailedError)) throw error;
        const errors = [...error.errors];
        const refusal = { message: errors.map(({ fullMessage }) => fullMessage).join('. '), type: errors[0]?.type };
        return { sent: [], waiting: [], kept: [], notices: [], refusal };
      }
    },
    staleTime: Infinity,
    retry: false,
  });
}

export function ReshipDialog({ onClose, ...subject }: OrderDialogProps & Subject): ReactNode {
  const owed = useQuery({ ...preview(useSession().client, subject), placeholderData: keepPreviousData });
  return (
    <Dialog
      title={`Send ${subjectName(subject)} again`}
      summary="For a parcel that was lost or sent back, or must be packed again. No price changes."
      onClose={onClose}
    >
      <Loaded query={owed}>
        {(data) =>
          data.refusal?.type === 'nothing_owed' ? (
            <div className="form">
              <div className="form-body">
                <Notice tone="danger">{data.refusal.message}</Notice>
              </div>
              <div className="form-foot">
                <Button onClick={onClose}>Back</Button>
              </div>
            </div>
          ) : (
            <ReshipForm {...subject} owed={data} onClose={onClose} />
          )
        }
      </Loaded>
    </Dialog>
  );
}

const MAYBE_CREDITED =
  'As many units were credited as this shipment has. If that credit was for another parcel, choose what is still owed.';

function ReshipForm({ order, shipment, owed, onClose }: OrderDialogProps & Subject & { owed: Preview }): ReactNode {
  const { client } = useSession();
  const { refusal, notices } = owed;
  const warnings = refusal ? [refusal.type === 'maybe_credited' ? MAYBE_CREDITED : refusal.message] : notices;
  const unlessOwed = (lines: unknown): Units[] | undefined =>
    JSON.stringify(lines) === JSON.stringify(owed.sent) ? undefined : (lines as Units[]);
  return (
    <Form
      fields={[goodsField(order, shipment.lines, { name: 'lines', label: 'To send again', required: true }), REASON]}
      initial={{ lines: chosen(owed.sent) }}
      verb="Begin a new shipment"
      onClose={onClose}
      outcome={({ lines }) => <WillBeSent order={order} shipment={shipment} lines={unlessOwed(lines)} />}
      submit={async ({ lines, reason }, options) => {
        const reshipment = { lines: unlessOwed(lines), reason: reason as string, expected_version: order.version };
        const after = await client.orders.reship(order.id, shipment.number, reshipment, options);
        onClose();
        announce(after, `Shipment ${order.shipments.length + 1} takes its place`);
      }}
    >
      <Notice tone="info">
        This shipment is cancelled{shipment.label && !shipment.shipped_at && ', its label is voided'}, and a new one
        begins. For another address, use “Correct” afterwards.
      </Notice>
      {warnings.length > 0 && (
        <Notice tone="warning">
          <Messages messages={warnings} />
        </Notice>
      )}
      <RepeatedHooks order={order} shipment={shipment} />
    </Form>
  );
}

function WillBeSent({ lines, ...subject }: Subject & { lines?: Units[] }): ReactNode {
  const { order } = subject;
  const { data, error } = useQuery(preview(useSession().client, subject, lines));
  const refusal = error ?? data?.refusal;
  if (refusal) return <span className="mistake">{refusal.message}</span>;
  if (!data) return <span className="muted">Working it out…</span>;
  return (
    <>
      Will be sent: <strong>{inWords(order, data.sent)}</strong>
      {data.kept.length > 0 && <div className="hint">The customer keeps {inWords(order, data.kept)}.</div>}
      {data.waiting.length > 0 && <div className="hint">Backorder: {inWords(order, data.waiting)}.</div>}
    </>
  );
}

function RepeatedHooks({ order, shipment }: Subject): ReactNode {
  const workflow = useWorkflow(order.workflow);
  return (
    <Loaded query={useHooks(order.id)}>
      {(runs) => {
        const hooks = workflow ? repeatedHooks(workflow, runs, shipment.number) : [];
        const named = (isOnce: boolean): string =>
          hooks.flatMap(({ hook, once }) => (once === isOnce ? humanize(hook) : [])).join(', ');
        const [again, once] = [named(false), named(true)];
        return (
          hooks.length > 0 && (
            <Notice tone={again ? 'warning' : 'info'}>
              {again && (
                <p>
                  Your hooks that will run again: <strong>{again}</strong>. One that moves money moves it again.
                </p>
              )}
              {once && <p>Your hooks that run only once: {once}.</p>}
            </Notice>
          )
        );
      }}
    </Loaded>
  );
}
