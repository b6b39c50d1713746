import type { Order } from '#orders';
import type { Brand } from '../brand/brand.ts';
import { customersNumber } from '../brand/brands.ts';
import { html } from './html.ts';
import { type Letter, onLetterhead } from './letter.ts';
import { greetingOf, inWords } from './tracking-mail.ts';

/** `order` has the quantities of the return. */
export function returnLabelMail(order: Order, trackingNumbers: string[], brand: Brand): Letter {
  const number = customersNumber(order);
  const subject = `Your return label${number ? ` for order ${number}` : ''}`;
  const before = [greetingOf(order), `${subject} is attached. Print it, and put it on the parcel with these goods:`];
  const goods = order.lines.filter(({ quantity }) => quantity > 0).map(inWords);
  const after = `Tracking number${trackingNumbers.length === 1 ? '' : 's'}: ${trackingNumbers.join(', ')}`;
  return {
    subject,
    ...onLetterhead(brand, {
      text: `${[...before, goods.join('\n'), after].join('\n\n')}\n`,
      html: html`${before.map((line) => html`<p>${line}</p>`)}
        <ul>
          ${goods.map((row) => html`<li>${row}</li>`)}
        </ul>
        <p>${after}</p>`,
    }),
  };
}
