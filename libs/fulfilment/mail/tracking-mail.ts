import { carrierName, type Order, trackingLink } from '#orders';
import type { Carrier } from '../carriers/carrier.ts';
import { trackingNumbersOf } from '../carriers/tracking-numbers.ts';
import { type Html, html } from './html.ts';

export interface TrackingMailFacts {
  order: Order;
  /** One for each parcel. The link is `null` where the carrier has no tracking page. */
  parcels: { tracking_number: string; link: string | null }[];
}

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
export type TrackingMailTemplate = (facts: TrackingMailFacts) => { subject: string; text: string; html: Html };

export function trackingMailFacts(order: Order, carrier?: Carrier): TrackingMailFacts {
  const parcels = trackingNumbersOf(order).map((number) => ({
    tracking_number: number,
    link: carrier?.trackingLink?.(number) ?? trackingLink(order.carrier, number),
  }));
  return { order, parcels };
}

export const defaultTrackingMail: TrackingMailTemplate = ({ order, parcels }) => {
  const name = order.customer?.name?.replace(/\s+/g, ' ').trim();
  const greeting = name ? `Hello ${name},` : 'Hello,';
  const news = `Your order ${order.reference ? `${order.reference} ` : ''}is on its way`;
  const carrier = order.carrier && order.carrier !== 'built_in' ? ` (${carrierName(order.carrier)})` : '';
  const heading = `Tracking number${parcels.length === 1 ? '' : 's'}${carrier}:`;
  const numbers = parcels.map(({ tracking_number, link }) => [tracking_number, link].filter(Boolean).join('\n'));
  const items = parcels.map(
    ({ tracking_number, link }) =>
      html`<li>${link ? html`<a href="${link}">${tracking_number}</a>` : tracking_number}</li>`,
  );
  return {
    subject: news,
    text: `${greeting}\n\n${news}.\n\n${heading}\n${numbers.join('\n')}\n`,
    html: html`<!doctype html>
      <html lang="en">
        <body style="font-family: sans-serif; line-height: 1.5">
          <p>${greeting}</p>
          <p>${news}.</p>
          <p>${heading}</p>
          <ul>
            ${items}
          </ul>
        </body>
      </html>`,
  };
};
