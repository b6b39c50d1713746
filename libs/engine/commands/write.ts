import { bytea, type OrderWrite } from '#db';
import type { Draft } from '#orders';
import { type Author, eventRows, WORKER } from '../log/event-rows.ts';
import type { Key } from '../log/keyring.ts';
import { ledgerRows, orderRow, textToStore } from '../log/derived-rows.ts';
import type { RowText } from '../log/seal.ts';
import { changedShipmentRows, shipmentChanges } from '../log/shipment-rows.ts';
import { packTrace } from '../monitoring/trace.ts';
import { changedWords } from '../search/index-words.ts';
import type { Call } from './call.ts';
import type { Claim } from './idempotency.ts';
import type { Snapshot } from './snapshot.ts';

interface WriteContext {
  before: Snapshot | undefined;
  claim: Claim | undefined;
  call: Call;
  /** The `seq` of the command's last event. Later events of the draft are the outcomes of inline hooks. */
  commandSeq: number;
  /** The hooks that this write gives a lease. */
  claimed?: number[];
}

/** Signs a draft, and makes the rows that it is stored as. */
export function toWrite(
  draft: Draft,
  { before, claim, call, commandSeq, claimed }: WriteContext,
  key: Key,
): OrderWrite & { text: RowText } {
  const { id: order_id, record } = draft;
  const { requestId, trace } = call;
  const author = { actor: draft.sender.actor, request_id: requestId ?? null, trace: trace && packTrace(trace) };
  const worker = { actor: WORKER, request_id: null, trace: author.trace };
  const authorOf = (seq: number): Author => {
    const actor = draft.actors.get(seq);
    return actor ? { ...author, actor } : seq > commandSeq ? worker : author;
  };
  const { events, personal, head } = eventRows(draft, before?.head ?? null, authorOf, key);
  const stored = before?.isRefolded ? undefined : before?.record;
  const text = textToStore(record);
  const order: OrderWrite['order'] = orderRow(record, (before?.revision ?? 0) + 1, head, key, text);
  if (record.contents === stored?.contents) order.contents = undefined;
  if (before?.isCached && before.digest) order.expects = bytea(before.digest);
  const words = changedWords(stored, record);
  return {
    text,
    order,
    events,
    personal,
    names: draft.names.map((name) => ({ order_id, ...name })),
    hooks: [...draft.changedHooks.values()].map((hook) => {
      const keepsLease = hook.status === 'running' && !claimed?.includes(hook.number);
      return { order_id, ...hook, due_in_ms: keepsLease ? null : hook.due_in_ms };
    }),
    words: words ? [{ order_id, ...words }] : [],
    entries: ledgerRows(order_id, draft.entries),
    stateChanges: [...draft.stateChanges, ...shipmentChanges(before?.record, record)],
    shipments: changedShipmentRows(stored, record),
    receipts: claim
      ? [{ key: bytea(claim.key), fingerprint: bytea(claim.fingerprint), order_id, seq: commandSeq }]
      : [],
  };
}
