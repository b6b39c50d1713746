import { carrierName, type Line, type Order, tidyUnits, trackingLink } from '#orders';
import type { Brand } from '../brand/brand.ts';
import { customersNumber } from '../brand/brands.ts';
import type { Carrier } from '../carriers/carrier.ts';
import { trackingNumbersOf } from '../carriers/tracking-numbers.ts';
import { html } from './html.ts';
import { type Letter, onLetterhead } from './letter.ts';

export interface TrackingMailFacts {
  /** The order as the shipment that has left. */
  order: Order;
  /** One for each parcel. The link is `null` where the carrier has no tracking page. */
  parcels: { tracking_number: string; link: string | null }[];
  /** What is in this shipment, and what has yet to leave. */
  goods?: Goods[];
  following?: Goods[];
  /**
   * The brand of the order's shop, which is empty if there is none. Its `logo` is what an `<img>` takes as its `src`.
   */
  brand?: Brand;
}

type Goods = Pick<Line, 'name' | 'quantity' | 'options'>;

/**
 * Words the mail that tells a customer of their parcel.
 *
 * @example
 * const trackingMail: TrackingMailTemplate = ({ order }) => ({
 *   subject: `Bestellung ${order.reference} ist unterwegs`,
 *   text: `Sendungsnummer: ${order.tracking_number}`,
 *   html: html`<p>Sendungsnummer: <b>${order.tracking_number}</b></p>`,
 * });
 */
export type TrackingMailTemplate = (facts: TrackingMailFacts) => Letter;

export function trackingMailFacts(order: Order, carrier?: Carrier): TrackingMailFacts {
  const parcels = trackingNumbersOf(order).map((number, index) => ({
    tracking_number: number,
    link:
      carrier?.trackingLink?.(number) ??
      trackingLink(order.carrier, number) ??
      order.label?.tracking_links?.[index] ??
      null,
  }));
  const waiting = order.shipments.filter(({ shipped_at, finished }) => !shipped_at && !finished);
  const following = tidyUnits(waiting.flatMap(({ lines }) => lines)).map(({ line, quantity }) => ({
    ...(order.lines[line] as Line),
    quantity,
  }));
  return { order, parcels, goods: order.lines.filter(({ quantity }) => quantity > 0), following };
}

export function greetingOf({ customer }: Order): string {
  const name = customer?.name?.replace(/\s+/g, ' ').trim();
  return name ? `Hello ${name},` : 'Hello,';
}

export function inWords({ name, quantity, options = {} }: Goods): string {
  const chosen = Object.entries(options).map((option) => option.join(': '));
  return `${quantity} × ${name}${chosen.length > 0 ? ` (${chosen.join(', ')})` : ''}`.replace(/\s+/g, ' ');
}

export const defaultTrackingMail: TrackingMailTemplate = ({
  order,
  parcels,
  goods = [],
  following = [],
  brand = {},
}) => {
  const greeting = greetingOf(order);
  const isPart = order.shipments.filter(({ cancelled }) => !cancelled).length > 1;
  const lists = Object.entries({ 'In this parcel:': goods, 'To follow:': following })
    .filter(([, list]) => order.shipments.length > 1 && list.length > 0)
    .map(([title, list]) => ({ title, rows: list.map(inWords) }));
  const number = customersNumber(order);
  const news = `${isPart ? 'Part of your' : 'Your'} order ${number ? `${number} ` : ''}is on its way`;
  const carrier = order.carrier && order.carrier !== 'built_in' ? ` (${carrierName(order.carrier)})` : '';
  const heading = `Tracking number${parcels.length === 1 ? '' : 's'}${carrier}:`;
  const numbers = parcels.map(({ tracking_number, link }) => [tracking_number, link].filter(Boolean).join('\n'));
  const items = parcels.map(
    ({ tracking_number, link }) =>
      html`<li>${link ? html`<a href="${link}">${tracking_number}</a>` : tracking_number}</li>`,
  );
  const body = {
    text: `${greeting}\n\n${news}.\n\n${heading}\n${numbers.join('\n')}\n${lists.map(({ title, rows }) => `\n${title}\n${rows.join('\n')}\n`).join('')}`,
    html: html`<p>${greeting}</p>
      <p>${news}.</p>
      <p>${heading}</p>
      <ul>
        ${items}
      </ul>
      ${lists.map(
        ({ title, rows }) =>
          html`<p>${title}</p>
            <ul>
              ${rows.map((row) => html`<li>${row}</li>`)}
            </ul>`,
      )}`,
  };
  return { subject: news, ...onLetterhead(brand, body) };
};
