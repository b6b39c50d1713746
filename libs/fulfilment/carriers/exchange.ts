import { z } from 'zod';
import { fetchReply, type HttpReply, PermanentFailure, TimeUp } from '#engine';

/** The carrier understood the request and said no, so asking again would not help. */
export class CarrierRefusal extends PermanentFailure {
  constructor(
    message: string,
    readonly status: number,
    readonly codes: readonly string[],
  ) {
    super(message);
  }
}

/** The hook's next attempt comes no sooner than `retryAfterMs`. */
export class CarrierUnavailable extends Error {
  constructor(
    message: string,
    readonly retryAfterMs: number,
  ) {
    super(message);
  }
}

/**
 * How long to wait after a timeout. The carrier may still be making the label, and cannot be asked for it until it is
 * stored.
 */
export const SETTLING_MS = 5000;
const LONGEST_REPLY = 16 * 1024 * 1024;

export interface CarrierCall<Reply> {
  /** Completes "UPS refused …", for the operator. */
  purpose: string;
  method: 'GET' | 'POST' | 'DELETE';
  path: string;
  body?: object;
  reply: z.ZodType<Reply>;
}

type Reasons = { code: string; message: string }[];

/** Requests to one carrier. It tells a refusal from a failure that is worth a retry. */
export class Exchange {
  constructor(
    private readonly carrier: string,
    private readonly timeoutMs: number,
    private readonly errorReply: z.ZodType<Reasons>,
    /** Kept out of messages, should the carrier quote one. */
    private readonly secrets: string[],
  ) {}

  async send(purpose: string, url: string, request: RequestInit): Promise<HttpReply> {
    const { carrier, timeoutMs } = this;
    try {
      return await fetchReply(url, { ...request, redirect: 'error' }, { timeoutMs, mostBytes: LONGEST_REPLY });
    } catch (error) {
      const { message, cause } = error as { message: string; cause?: { message?: string } };
      const retryAfterMs = error instanceof TimeUp ? Math.min(timeoutMs, SETTLING_MS) : 0;
      throw new CarrierUnavailable(`${carrier} did not answer ${purpose}: ${cause?.message || message}`, retryAfterMs);
    }
  }

  read<Reply>(purpose: string, { status, json = null, retryAfterMs }: HttpReply, shape: z.ZodType<Reply>): Reply {
    if (status < 300) {
      const reply = shape.safeParse(json);
      if (reply.success) return reply.data;
      throw new Error(`${this.carrier}'s answer to ${purpose} could not be read: ${z.prettifyError(reply.error)}`);
    }
    const reasons = this.errorReply.safeParse(json).data ?? [];
    const said = [...reasons.map(({ code, message }) => `${message} (${code})`), `HTTP ${status}`].join('; ');
    const why = this.secrets.reduce((text, secret) => text.replaceAll(secret, '[hidden]'), said);
    if (status < 400 || status >= 500 || status === 408 || status === 429) {
      throw new CarrierUnavailable(`${this.carrier} could not take ${purpose} now: ${why}`, retryAfterMs);
    }
    const codes = reasons.map(({ code }) => code);
    throw new CarrierRefusal(`${this.carrier} refused ${purpose}: ${why}`, status, codes);
  }
}
