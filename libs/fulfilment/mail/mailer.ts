import { domainToASCII } from 'node:url';
import type { SendMailOptions, Transporter } from 'nodemailer';
import type { HookDefinition } from '#engine';
import type { Order } from '#orders';
import type { Brand } from '../brand/brand.ts';
import type { Brands } from '../brand/brands.ts';
import { logoFile } from '../brand/logo.ts';
import { isMailAddress, senderAddress } from './address.ts';
import { branded, type LetterWriter, LOGO_ID, LOGO_SOURCE } from './letter.ts';
import { failureOf, type SmtpError } from './refusal.ts';

export interface Mail {
  /** The same on every attempt: it becomes the `Message-ID`, by which mail programs drop a second copy. */
  id: string;
  to: string | undefined;
  subject: string;
  text: string;
  html?: string;
  /** By default, `MAIL_FROM`. */
  from?: string;
  brand?: Brand;
  attachments?: Attachment[];
}

/** An attachment is sent, but not stored with the `Message` in the hook's result. */
export interface Attachment {
  filename: string;
  content: Buffer;
  contentType: string;
}

export type Message = {
  message_id: string;
  date: string;
  from: string;
  reply_to?: string;
  to: string | null;
  subject: string;
  text: string;
  html: string | null;
};

export type MailOutcome = {
  sent: boolean;
  not_sent_because: 'no_address' | 'invalid_address' | 'no_smtp_server' | null;
  message: Message;
};

const CONNECTIONS_A_HOOK = 5;

export class Mailer {
  /**
   * Options for every hook that sends mail. Its retries outlast a daily quota, and it never waits for a free
   * connection.
   */
  readonly hookOptions: HookDefinition;
  /** Without a server, mail is kept as its hook's result and not sent. */
  readonly hasNoServer: boolean;
  /** Made for the first mail, so that a command that sends none does not load nodemailer. */
  private transport?: Promise<Transporter>;

  constructor(
    private readonly settings: { smtpUrl?: string; from: string },
    private readonly brands?: Brands,
  ) {
    this.hasNoServer = !settings.smtpUrl;
    this.hookOptions = settings.smtpUrl
      ? { concurrency: CONNECTIONS_A_HOOK, timeoutMs: 60_000, retry: { attempts: 500, maxDelayMs: 240_000 } }
      : {};
  }

  /** Sends a letter to an order's customer, under the brand of the order's shop. */
  async sendToCustomer(
    id: string,
    order: Order,
    write: LetterWriter,
    attachments?: Attachment[],
  ): Promise<MailOutcome> {
    // Mail that is only kept may be made inside a command's write, which must not wait for a query.
    const brand = this.hasNoServer ? this.brands?.cached(order) : await this.brands?.of(order);
    const letter = branded(write, brand, this.settings.from);
    return this.send({ ...letter, id, to: order.customer?.email, brand, attachments });
  }

  /** Throws when the server did not take the mail. Mail that has nowhere to go is an outcome, not a failure. */
  async send(mail: Mail): Promise<MailOutcome> {
    const to = mail.to?.trim();
    const { from = this.settings.from, brand, attachments } = mail;
    const domain = domainToASCII(senderAddress(from)?.split('@')[1] ?? '') || 'localhost';
    const message: Message = {
      message_id: `<${mail.id.replace(/[^\w-]/g, '-')}@${domain}>`,
      date: new Date().toISOString(),
      from,
      reply_to: brand?.reply_to,
      to: to && isMailAddress(to) ? to : null,
      subject: mail.subject.replace(/[\s\p{Cc}]+/gu, ' ').trim(),
      text: mail.text,
      html: mail.html ?? null,
    };
    if (!message.to) return { sent: false, not_sent_because: to ? 'invalid_address' : 'no_address', message };
    const { smtpUrl } = this.settings;
    if (!smtpUrl) return { sent: false, not_sent_because: 'no_smtp_server', message };

    try {
      await (await (this.transport ??= smtpPool(smtpUrl))).sendMail(optionsOf(message, brand, attachments));
      return { sent: true, not_sent_because: null, message };
    } catch (error) {
      throw failureOf(error as SmtpError);
    }
  }

  /** Signs in to the server, and sends nothing. */
  async probe(): Promise<string> {
    try {
      await (await (this.transport ??= smtpPool(this.settings.smtpUrl ?? ''))).verify();
      return `The server answers, and mail goes out from ${this.settings.from}.`;
    } catch (error) {
      const { code = 'no answer' } = error as { code?: string };
      const what = code === 'EAUTH' ? 'user and password' : 'host and port, and whether it needs smtps://';
      // The server's own words may quote what was sent to it.
      throw new Error(`The server cannot be used (${code}). In SMTP_URL, check the ${what}.`, { cause: error });
    }
  }

  close(): void {
    // A transport that could not be made has reported that through its mail already.
    this.transport?.then((transport) => transport.close()).catch(() => undefined);
  }
}

/** The message as an `.eml` file, with the logo that the brand has now. */
export async function renderMessage(message: Message, brand?: Brand): Promise<Buffer> {
  const { default: MailComposer } = await import('nodemailer/lib/mail-composer');
  return new MailComposer(optionsOf(message, brand)).compile().build();
}

async function smtpPool(url: string): Promise<Transporter> {
  const { createTransport } = await import('nodemailer');
  // The hook does the retrying, and nodemailer's own waits of up to ten minutes would outlast its attempt.
  const patience = { connectionTimeout: 10_000, greetingTimeout: 10_000, socketTimeout: 20_000, maxRequeues: 1 };
  return createTransport({ url, pool: true, maxConnections: 2 * CONNECTIONS_A_HOOK, ...patience });
}

function optionsOf(
  { message_id, date, from, reply_to, to, subject, text, html }: Message,
  brand?: Brand,
  attachments: Attachment[] = [],
): SendMailOptions {
  const logo = brand?.logo && html?.includes(LOGO_SOURCE) ? [logoFile(brand.logo)] : [];
  return {
    messageId: message_id,
    date: new Date(date),
    from,
    replyTo: reply_to,
    to: to ? { name: '', address: to } : undefined,
    subject,
    text,
    html: html ?? undefined,
    attachments: [
      ...logo.map(({ content, type }) => ({ content, filename: `logo.${type}`, cid: LOGO_ID })),
      ...attachments,
    ],
    headers: { 'Auto-Submitted': 'auto-generated' },
    disableFileAccess: true,
    disableUrlAccess: true,
  };
}
