import { PermanentFailure } from '#engine';
import type { Brand } from '../brand/brand.ts';
import { senderAddress } from './address.ts';
import { type Html, html, type HtmlPart, markupOf } from './html.ts';

export const LOGO_ID = 'logo@waybill';
export const LOGO_SOURCE = `cid:${LOGO_ID}`;

/** A mail to a customer, as a template words it. */
export interface Letter {
  subject: string;
  text: string;
  html: Html;
  /** One address, such as `Shop <shop@example.com>`. By default, the brand's sender. */
  from?: string;
}

/** The brand's `logo` is what an `<img>` takes as its `src`. The picture is attached to a mail that uses it. */
export type LetterWriter = (brand: Brand) => Letter;

/** Writes the letter for the brand, and decides on its sender. */
export function branded(
  write: LetterWriter,
  brand: Brand | undefined,
  usualSender: string,
): Record<keyof Letter, string> {
  const { subject, text, html, from } = write({ ...brand, logo: brand?.logo && LOGO_SOURCE });
  if (from !== undefined && from !== null && !(typeof from === 'string' && senderAddress(from))) {
    throw new PermanentFailure("The template's `from` must be one address, such as Shop <shop@example.com>.");
  }
  return { subject, text, html: markupOf(html), from: from ?? senderOf(brand ?? {}, usualSender) };
}

function senderOf({ name, mail_from }: Brand, usual: string): string {
  const sender = mail_from ?? usual;
  const address = senderAddress(sender);
  if (!name || (mail_from && mail_from !== address)) return sender;
  return `"${name.replace(/["\\]/g, '\\$&')}" <${address}>`;
}

/** Puts the brand's logo above a letter's body, and its name and footer below. */
export function onLetterhead(
  { name, logo, footer }: Brand,
  body: { text: string; html: HtmlPart },
): Pick<Letter, 'text' | 'html'> {
  const closing = [name, footer].flatMap((text) => (text ? text.split(/\r?\n/) : []));
  const picture = html`<p><img src="${logo}" alt="${name}" style="max-width: 240px; max-height: 80px" /></p>`;
  return {
    text: closing.length > 0 ? `${body.text}\n${closing.join('\n')}\n` : body.text,
    html: html`<!doctype html>
      <html lang="en">
        <body style="font-family: sans-serif; line-height: 1.5">
          ${logo && picture} ${body.html}
          ${closing.length > 0 ? html`<p>${closing.map((line) => html`${line}<br />`)}</p>` : ''}
        </body>
      </html>`,
  };
}
