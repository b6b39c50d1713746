import { once } from 'node:events';
import { createServer, type IncomingHttpHeaders, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { mod10 } from '../../libs/orders/gates/check-digit.ts';
import { labelGif } from './ups-label-gif.ts';

export type Operation = 'token' | 'ship' | 'recover' | 'void' | 'pickup' | 'track';

export interface UpsRequest {
  operation: Operation;
  method: string;
  path: string;
  headers: IncomingHttpHeaders;
  body;
  reply?: Reply;
}

interface Reply {
  status: number;
  body: object;
}

/** An error in place of the work; or the work, and then a reply that never comes or that waits for a promise. */
type Fault =
  | { status: number; code?: string; message?: string; retryAfter?: number }
  | 'lose_reply'
  | { replyAfter: Promise<unknown> };

const routes: [Operation, RegExp][] = [
  ['token', /^POST \/security\/v1\/oauth\/token$/],
  ['ship', /^POST \/api\/shipments\/v2409\/ship$/],
  ['recover', /^POST \/api\/labels\/v1\/recovery$/],
  ['void', /^DELETE \/api\/shipments\/v2409\/void\/cancel\/\w+$/],
  ['pickup', /^POST \/api\/pickupcreation\/v2409\/pickup$/],
  ['track', /^GET \/api\/track\/v1\/details\/\w+$/],
];

const statuses = {
  on_the_way: { type: 'I', code: 'DP', statusCode: '005' },
  delayed: { type: 'X', code: '48', statusCode: '013' },
  out_for_delivery: { type: 'D', code: 'OT', statusCode: '021' },
  delivered: { type: 'D', code: 'FS', statusCode: '011' },
  held: { type: 'X', code: 'ZP', description: 'It will be returned to the sender if it is not collected.' },
  returning: { type: 'X', code: 'KT', description: 'Returning to Sender' },
  returning_in_german: { type: 'I', code: 'DP', statusCode: '036', description: 'Rücksendung an Absender' },
  not_collected: { type: 'X', code: '6C', description: 'The holding period has expired.' },
  returned: { type: 'X', code: 'UA', description: 'UPS has returned your package to the sender.' },
};

const Response = { ResponseStatus: { Code: '1', Description: 'Success' } };
const labelIn = ({ LabelImageFormat: { Code } }, number: string): string =>
  Code === 'ZPL' ? btoa(`^XA^FD${number}^FS^XZ\n`) : labelGif(number);
const ok = (body: object): Reply => ({ status: 200, body });
const refusal = (status: number, code = String(status), message = 'Try again later'): Reply => ({
  status,
  body: { response: { errors: [{ code, message }] } },
});

/** Plays UPS on loopback. Like UPS it has no idempotency: every ship request makes a new shipment. */
export class UpsStandIn {
  readonly requests: UpsRequest[] = [];
  readonly shipments: { id: string; reference: string; numbers: string[]; voided: boolean }[] = [];
  readonly parcels = new Map<string, keyof typeof statuses>();
  /** Shipments to these postal codes are refused. */
  readonly unserved = new Set<string>();
  tokenSeconds = 14_399;
  private readonly tokens = new Set<string>();
  private readonly faults = new Map<Operation, Fault[]>();
  private readonly server = createServer((request, response) => void this.serve(request, response));
  private serial = 0;

  static async start(): Promise<UpsStandIn> {
    const standIn = new UpsStandIn();
    await once(standIn.server.listen(0, '127.0.0.1'), 'listening');
    return standIn;
  }

  get account() {
    const baseUrl = `http://127.0.0.1:${(this.server.address() as AddressInfo).port}`;
    return { clientId: 'client', clientSecret: 'client-secret', account: 'A1B2C3', baseUrl };
  }

  /** The next requests of this kind meet these faults, one each. */
  play(operation: Operation, ...faults: Fault[]): void {
    this.faults.set(operation, faults);
  }

  expireTokens(): void {
    this.tokens.clear();
  }

  dropConnections(): void {
    this.server.closeAllConnections();
  }

  received(operation: Operation): UpsRequest[] {
    return this.requests.filter((request) => request.operation === operation);
  }

  liveLabels(): string[] {
    return this.shipments.filter(({ voided }) => !voided).map(({ id }) => id);
  }

  async stop(): Promise<void> {
    this.server.close().closeAllConnections();
    await once(this.server, 'close');
  }

  private async serve(incoming: IncomingMessage, response: ServerResponse): Promise<void> {
    const { method = '', url: path = '', headers } = incoming;
    const [operation] = routes.find(([, route]) => route.test(`${method} ${path}`)) ?? [];
    if (!operation) return void response.writeHead(405).end();

    const sent = await text(incoming).catch(() => undefined);
    if (sent === undefined) return;
    const body = operation === 'token' ? Object.fromEntries(new URLSearchParams(sent)) : sent && JSON.parse(sent);
    const request: UpsRequest = { operation, method, path, headers, body };
    this.requests.push(request);

    const signedIn = operation === 'token' || this.tokens.has(headers.authorization ?? '');
    const fault = signedIn
      ? this.faults.get(operation)?.shift()
      : { status: 401, code: '250002', message: 'Invalid token' };
    const refused = typeof fault === 'object' && 'status' in fault;
    request.reply = refused ? refusal(fault.status, fault.code, fault.message) : this[operation](request);
    if (fault === 'lose_reply') return;
    if (fault && 'replyAfter' in fault) await fault.replyAfter;
    if (fault && 'retryAfter' in fault) response.setHeader('retry-after', String(fault.retryAfter));
    response.writeHead(request.reply.status, { 'content-type': 'application/json' });
    response.end(JSON.stringify(request.reply.body));
  }

  private token({ headers }: UpsRequest): Reply {
    if (headers.authorization !== `Basic ${btoa('client:client-secret')}`)
      return refusal(401, '10401', 'ClientId is Invalid');
    const access_token = `token-${++this.serial}`;
    this.tokens.add(`Bearer ${access_token}`);
    return ok({ token_type: 'Bearer', access_token, expires_in: String(this.tokenSeconds), status: 'approved' });
  }

  private ship({ body }: UpsRequest): Reply {
    const {
      ShipTo,
      Package,
      ShipmentServiceOptions,
      ReferenceNumber = Package[0].ReferenceNumber,
    } = body.ShipmentRequest.Shipment;
    const { ReturnService, ShipFrom } = body.ShipmentRequest.Shipment;
    if (ReturnService && !(ShipFrom && Package.every(({ Description }) => Description)))
      return refusal(400, '120529', 'A return needs ShipFrom, and a description of each package.');
    const { PostalCode } = ShipTo.Address;
    if (this.unserved.has(PostalCode)) return refusal(400, '111285', `The postal code ${PostalCode} is invalid.`);

    const numbers: string[] = Package.map(() => {
      const serial = `A1B2C303${String(++this.serial).padStart(7, '0')}`;
      return `1Z${serial}${mod10(serial, [1, 2])}`;
    });
    const [id = ''] = numbers;
    this.shipments.push({ id, reference: ReferenceNumber[0].Value, numbers, voided: false });
    const format = body.ShipmentRequest.LabelSpecification;
    const PackageResults = numbers.map((TrackingNumber) => ({
      TrackingNumber,
      ShippingLabel: { ImageFormat: format.LabelImageFormat, GraphicImage: labelIn(format, TrackingNumber) },
    }));
    const BillingWeight = { UnitOfMeasurement: { Code: 'LBS' }, Weight: '000001.0' };
    const Image = { ImageFormat: { Code: 'PDF' }, GraphicImage: btoa(`%PDF- invoice of ${id}`) };
    const Form = ShipmentServiceOptions?.InternationalForms && { Code: '01', Image };
    const ShipmentResults = { BillingWeight, ShipmentIdentificationNumber: id, PackageResults, Form };
    return ok({ ShipmentResponse: { Response, ShipmentResults } });
  }

  private recover({ body }: UpsRequest): Reply {
    const { TrackingNumber, ReferenceValues, LabelSpecification: format } = body.LabelRecoveryRequest;
    const found = this.shipments.filter(
      ({ reference, numbers }) =>
        numbers.includes(TrackingNumber) || reference === ReferenceValues?.ReferenceNumber.Value,
    );
    const [shipment, ...others] = found.filter(({ voided }) => !voided);
    if (!shipment) return refusal(400, found.length > 0 ? '9801040' : '9801031', 'There is no such label');
    if (others.length > 0) {
      const TrackingCandidate = [shipment, ...others].flatMap(({ numbers }) =>
        numbers.map((TrackingNumber) => ({ TrackingNumber })),
      );
      return ok({ LabelRecoveryResponse: { Response, TrackingCandidate } });
    }
    const results = shipment.numbers.map((TrackingNumber) => ({
      TrackingNumber,
      LabelImage: { LabelImageFormat: format.LabelImageFormat, GraphicImage: labelIn(format, TrackingNumber) },
    }));
    const LabelResults = results.length === 1 ? results[0] : results;
    return ok({ LabelRecoveryResponse: { Response, ShipmentIdentificationNumber: shipment.id, LabelResults } });
  }

  private void({ path }: UpsRequest): Reply {
    const shipment = this.shipments.find(({ id }) => path.endsWith(`/${id}`));
    if (!shipment) return refusal(400, '190102', 'No shipment found within the allowed void period');
    if (shipment.voided) return refusal(400, '190117', 'It is void');
    shipment.voided = true;
    return ok({ VoidShipmentResponse: { Response, SummaryResult: { Status: { Code: '1', Description: 'Voided' } } } });
  }

  private pickup({ body }: UpsRequest): Reply {
    const PRN = `PRN${body.PickupCreationRequest.PickupDateInfo.PickupDate}`;
    return ok({ PickupCreationResponse: { Response, PRN, RateStatus: { Code: '04', Description: 'Not requested' } } });
  }

  private track({ path }: UpsRequest): Reply {
    const trackingNumber = path.split('/').at(-1) ?? '';
    const progress = this.parcels.get(trackingNumber);
    // A parcel that has come back ends as delivered, to the sender.
    const history =
      progress === 'returned' ? [statuses.delivered, statuses.returned] : progress ? [statuses[progress]] : [];
    const [status] = history;
    const shipment = status
      ? { package: [{ trackingNumber, currentStatus: status, activity: history.map((status) => ({ status })) }] }
      : { warnings: [{ code: 'TW0001', message: 'Tracking Information Not Found' }] };
    return ok({ trackResponse: { shipment: [{ inquiryNumber: trackingNumber, ...shipment }] } });
  }
}
