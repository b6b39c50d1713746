import type { Engine, HookRun } from '#engine';
import { type JsonObject, type Order, Problem, toOrder } from '#orders';
import type { CarrierLabel } from '../carriers/carrier.ts';
import type { PickList } from '../hooks/pick-list.ts';
import { type MailOutcome, renderMessage } from '../mail/mailer.ts';
import type { Paper } from '../settings.ts';

interface Kind {
  /** The hook from whose result it is made, and the fields of that result. A hook that a team replaced may lack them. */
  hook: string;
  needs: string[];
  mediaType: string;
  extension: string;
  render(result: unknown, paper: Paper): Promise<Buffer>;
}

const pdf = { mediaType: 'application/pdf', extension: 'pdf' };

/** The PDF and barcode libraries are large, so they load with the first document that needs them. */
export const documentKinds = {
  pick_list: {
    ...pdf,
    hook: 'pick_list',
    needs: ['reference', 'lines'],
    render: async (result, paper) => (await import('./pick-list-pdf.ts')).renderPickList(result as PickList, paper),
  },
  shipping_label: {
    ...pdf,
    hook: 'shipping_label',
    needs: ['tracking_numbers', 'document'],
    render: async (result) => (await import('./label-pdf.ts')).renderLabel(result as CarrierLabel),
  },
  tracking_mail: {
    mediaType: 'message/rfc822',
    extension: 'eml',
    hook: 'send_tracking_code',
    needs: ['sent', 'message'],
    render: (result) => renderMessage((result as MailOutcome).message),
  },
} satisfies Record<string, Kind>;

export type DocumentName = keyof typeof documentKinds;
export const documentNames = Object.keys(documentKinds) as DocumentName[];

/** An order's documents. Each is drawn when it is asked for, from what its hook fixed. */
export class Documents {
  constructor(
    private readonly engine: Engine,
    private readonly paper: Paper,
  ) {}

  /** The ones that can be had now. */
  async list(orderId: string): Promise<{ order: Order; names: DocumentName[] }> {
    const { order, runs } = await this.load(orderId);
    return { order, names: documentNames.filter((name) => sourceOf(name, order, runs)) };
  }

  /** Throws `not_found`, with the reason, when there is none. */
  async render(orderId: string, name: DocumentName): Promise<{ order: Order; file: Buffer }> {
    const kind: Kind = documentKinds[name];
    const { order, runs } = await this.load(orderId, kind.hook);
    const source = sourceOf(name, order, runs);
    if (!source) throw new Problem('not_found', `The order has no ${name}: ${whyMissing(kind.hook, order, runs)}.`);
    return { order, file: await kind.render(source, this.paper) };
  }

  private async load(orderId: string, hook?: string): Promise<{ order: Order; runs: HookRun[] }> {
    const order = toOrder((await this.engine.store.load(orderId)).record);
    const runs: HookRun[] = [];
    let after: string | undefined;
    do {
      const page = await this.engine.hooks.list({ order_id: order.id, hook, after });
      runs.push(...page.data);
      after = page.next_cursor ?? undefined;
    } while (after);
    return { order, runs };
  }
}

function sourceOf(name: DocumentName, order: Order, runs: HookRun[]): JsonObject | undefined {
  const { hook, needs } = documentKinds[name];
  const results = runs.filter((run) => run.hook === hook).map((run) => Object(run.result) as JsonObject);
  // A voided label must never reach a parcel.
  const isLive = (result: JsonObject): boolean =>
    name !== 'shipping_label' || result.tracking_number === order.label?.tracking_number;
  return results.findLast((result) => needs.every((field) => field in result) && isLive(result));
}

function whyMissing(hook: string, order: Order, runs: HookRun[]): string {
  const status = runs.at(-1)?.status;
  if (order.erased) return "it was erased with the order's personal data";
  if (!status) return `the hook ${hook} has not been queued`;
  if (status === 'dead') return `the hook ${hook} gave up. Read its error, and retry it`;
  if (status === 'skipped') return `the hook ${hook} was skipped`;
  if (status !== 'succeeded') return `the hook ${hook} has not finished. Ask again shortly`;
  return hook === 'shipping_label' && !order.label ? 'its label is void' : `the hook ${hook} made nothing to print`;
}
