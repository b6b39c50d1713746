import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { json } from 'node:stream/consumers';
import { PDFDocument } from '@cantoo/pdf-lib';

type Operation = 'create' | 'buy' | 'refund' | 'read' | 'list' | 'file';
type Reply = [status: number, body: object];

/** An error in place of the work; the work without a reply; or neither, until `finishLateWork`. */
type Fault = { status: number; code?: string; message?: string; retryAfter?: number } | 'lose_reply' | 'work_late';

const routes: [Operation, RegExp][] = [
  ['create', /^POST \/v2\/(?:shipments|orders)$/],
  ['buy', /^POST \/v2\/(?:shipments\/(shp_\w+)|orders\/(order_\w+))\/buy$/],
  ['refund', /^POST \/v2\/shipments\/(shp_\w+)\/refund$/],
  ['read', /^GET \/v2\/(?:shipments\/(shp_\w+)|orders\/(order_\w+))$/],
  ['list', /^GET \/v2\/shipments\?page_size=\d+$/],
  ['file', /^GET \/files\/([\w.]+)$/],
];

const RATES = [
  ['USPS', 'Express', 33.1, 2],
  ['USPS', 'GroundAdvantage', 5.93, 3],
  ['UPSDAP', 'Ground', 10.2, 4],
  ['UPSSurePost', 'SurePostOver1Lb', 8.5, 6],
  ['CanadaPost', 'Xpresspost', 21, 2],
] as const;

const refusal = (status: number, code = 'ERROR', message = 'Try again later', errors: object[] = []): Reply => [
  status,
  { error: { code, message, errors } },
];

/** Plays EasyPost on loopback. Like EasyPost it makes a new shipment for every request, and sells each once. */
export class EasyPostStandIn {
  readonly requests: { operation: Operation; path: string; authorization?: string; body }[] = [];
  /** Its shipments and orders, by id. */
  readonly objects = new Map();
  /** What a shipment of an order ends up with, which EasyPost's documents leave open. */
  optionsOf: (shipment, order) => object = (shipment) => shipment.options;
  /** These carriers do not answer, so their rates are left out. */
  readonly silent = new Set<string>();
  /** The types of the forms that come with each label. */
  forms: string[] = [];
  private readonly faults = new Map<Operation, Fault[]>();
  private readonly late: (() => unknown)[] = [];
  private readonly server = createServer((request, response) => void this.serve(request, response));
  private serial = 0;

  static async start(): Promise<EasyPostStandIn> {
    const standIn = new EasyPostStandIn();
    await once(standIn.server.listen(0, '127.0.0.1'), 'listening');
    return standIn;
  }

  get account() {
    return { apiKey: 'EZTK-test-key', baseUrl: `http://127.0.0.1:${(this.server.address() as AddressInfo).port}` };
  }

  /** The next requests of this kind meet these faults, one each. */
  play(operation: Operation, ...faults: Fault[]): void {
    this.faults.set(operation, faults);
  }

  finishLateWork(): void {
    for (const work of this.late.splice(0)) work();
  }

  received(operation: Operation) {
    return this.requests.filter((request) => request.operation === operation);
  }

  /** Every parcel that was paid for, refunded or not. */
  bought() {
    return [...this.objects.values()].filter(({ postage_label }) => postage_label);
  }

  liveLabels(): string[] {
    return this.bought().flatMap(({ tracking_code, refund_status }) => (refund_status ? [] : tracking_code));
  }

  /** The carrier scans a parcel. A status may have its detail after a slash. */
  report(trackingCode: string, ...statuses: string[]): void {
    const { tracker } = this.bought().find(({ tracking_code }) => tracking_code === trackingCode);
    for (const [status, status_detail = 'unknown'] of statuses.map((text) => text.split('/'))) {
      tracker.tracking_details.push({ object: 'TrackingDetail', status, status_detail });
      Object.assign(tracker, { status, status_detail });
    }
  }

  async stop(): Promise<void> {
    this.server.close().closeAllConnections();
    await once(this.server, 'close');
  }

  private async serve(incoming: IncomingMessage, response: ServerResponse): Promise<void> {
    const { method, url: path = '', headers } = incoming;
    const [operation, route] = routes.find(([, route]) => route.test(`${method} ${path}`)) ?? [];
    if (!operation) return void response.writeHead(405).end();
    const id = route?.exec(`${method} ${path}`)?.slice(1).find(Boolean) ?? '';
    const body = method === 'POST' ? await json(incoming).catch(() => ({})) : undefined;
    this.requests.push({ operation, path, authorization: headers.authorization, body });

    const signedIn = operation === 'file' || headers.authorization === `Basic ${btoa(`${this.account.apiKey}:`)}`;
    const fault = signedIn
      ? this.faults.get(operation)?.shift()
      : { status: 403, code: 'APIKEY.INACTIVE', message: `${atob(headers.authorization?.slice(6) ?? '')} is no key.` };
    const work = () =>
      route?.source.includes('shp_') && !this.objects.has(id) ? refusal(404, 'NOT_FOUND') : this[operation](id, body);
    if (fault === 'work_late') return void this.late.push(work);
    const [status, reply] = typeof fault === 'object' ? refusal(fault.status, fault.code, fault.message) : await work();
    if (fault === 'lose_reply') return;
    if (fault && 'retryAfter' in fault) response.setHeader('retry-after', String(fault.retryAfter));
    response.writeHead(status).end(Buffer.isBuffer(reply) ? reply : JSON.stringify(reply));
  }

  private create(_: string, { shipment, order }): Reply {
    if (shipment) return [201, this.newShipment(shipment)];
    if (!order) {
      const errors = [{ field: 'shipment', message: 'cannot be blank' }];
      return refusal(422, 'PARAMETER.REQUIRED', 'Missing required parameter.', errors);
    }
    // An order's own `customs_info` is ignored.
    const shipments = order.shipments.map((one) => this.newShipment({ ...one, options: this.optionsOf(one, order) }));
    return [
      201,
      this.keep('order', {
        object: 'Order',
        shipments,
        rates: this.rates(shipments.length),
        messages: this.messages(),
      }),
    ];
  }

  private newShipment({ reference = null, options = {}, customs_info = null, parcel }): object {
    const unbought = {
      tracking_code: null,
      postage_label: null,
      selected_rate: null,
      tracker: null,
      refund_status: null,
    };
    const given = { reference, options, customs_info, parcel };
    return this.keep('shp', {
      object: 'Shipment',
      ...given,
      ...unbought,
      rates: this.rates(1),
      messages: this.messages(),
      forms: [],
    });
  }

  private keep(prefix: string, fields: object): object {
    const kept = { id: `${prefix}_${++this.serial}`, ...fields };
    this.objects.set(kept.id, kept);
    return kept;
  }

  private messages(): object[] {
    return [...this.silent].map((carrier) => ({
      carrier,
      type: 'rate_error',
      message: 'The carrier did not respond.',
    }));
  }

  private rates(parcels: number): object[] {
    return RATES.filter(([carrier]) => !this.silent.has(carrier)).map(([carrier, service, price, delivery_days]) => {
      const rate = (price * parcels).toFixed(2);
      return { id: `rate_${++this.serial}`, object: 'Rate', carrier, service, rate, currency: 'USD', delivery_days };
    });
  }

  private buy(id: string, body): Reply {
    const bought = this.objects.get(id);
    for (const shipment of bought.shipments ?? [bought]) {
      if (shipment.postage_label) return refusal(422, 'SHIPMENT.POSTAGE.EXISTS', 'Postage already exists.');
      shipment.selected_rate = shipment.rates.find(({ id, carrier, service }) =>
        bought.shipments ? carrier === body.carrier && service === body.service : id === body.rate.id,
      );
      if (!shipment.selected_rate) return refusal(422, 'SHIPMENT.RATE.INVALID', 'There is no such rate.');
      const tracking_code = (shipment.tracking_code = `9400${String(++this.serial).padStart(18, '0')}`);
      const files = `${this.account.baseUrl}/files`;
      shipment.postage_label = { label_url: `${files}/${tracking_code}.${shipment.options.label_format ?? 'PNG'}` };
      const public_url = `https://track.example.com/${tracking_code}`;
      shipment.tracker = { object: 'Tracker', tracking_code, status: 'unknown', tracking_details: [], public_url };
      shipment.forms = this.forms.map((form_type) => ({ form_type, form_url: `${files}/${form_type}.PDF` }));
      if (shipment.customs_info)
        shipment.forms.push({ form_type: 'commercial_invoice', form_url: `${files}/invoice.PDF` });
    }
    return [200, bought];
  }

  private refund(id: string): Reply {
    const shipment = this.objects.get(id);
    if (!shipment.postage_label || shipment.refund_status || shipment.tracker.tracking_details.length > 0) {
      return refusal(422, 'SHIPMENT.REFUND.UNAVAILABLE', 'Unable to request refund.');
    }
    shipment.refund_status = 'submitted';
    return [200, shipment];
  }

  private read(id: string): Reply {
    return [200, this.objects.get(id)];
  }

  private list(): Reply {
    return [200, { shipments: this.bought(), has_more: false }];
  }

  private async file(name: string): Promise<Reply> {
    const [text = '', format] = name.split('.');
    if (format === 'ZPL') return [200, Buffer.from(`^XA^FD${text}^FS^XZ\n`)];
    const pdf = await PDFDocument.create();
    pdf.addPage([288, 432]).drawText(text, { x: 10, y: 200, size: 12 });
    return [200, Buffer.from(await pdf.save())];
  }
}
