import { randomUUID } from 'node:crypto';
import { z } from 'zod';
import { PermanentFailure, retryAfterToMs } from '#engine';
import type { UpsSettings } from '../../settings.ts';
import { TimeUp, withTimeLimit } from '../../time-limit.ts';

/** UPS understood the request and said no, so asking again would not help. */
export class UpsRefusal extends PermanentFailure {
  constructor(
    message: string,
    readonly status: number,
    readonly codes: readonly string[],
  ) {
    super(message);
  }
}

/** The hook's next attempt comes no sooner than `retryAfterMs`. */
export class UpsUnavailable extends Error {
  constructor(
    message: string,
    readonly retryAfterMs: number,
  ) {
    super(message);
  }
}

export interface UpsCall<Reply> {
  /** Completes "UPS refused …", for the operator. */
  purpose: string;
  method: 'GET' | 'POST' | 'DELETE';
  path: string;
  body?: object;
  reply: z.ZodType<Reply>;
}

interface Answer {
  status: number;
  body: unknown;
  retryAfterMs: number;
}

interface Token {
  value: string;
  renewAt: number;
}

/** After a timeout UPS may still be at work, and a label that it has not stored yet could not be recovered. */
export const SETTLING_MS = 5000;

const tokenReply = z.object({ access_token: z.string(), expires_in: z.coerce.number() });
const errorReply = z.object({
  response: z.object({ errors: z.array(z.object({ code: z.string(), message: z.string() })) }),
});

/** Calls UPS's REST API with a cached OAuth token, and tells a refusal from a failure that is worth a retry. */
export class UpsClient {
  private token?: Token;
  private renewal?: Promise<Token>;

  constructor(private readonly settings: UpsSettings) {}

  async call<Reply>(call: UpsCall<Reply>, signal: AbortSignal): Promise<Reply> {
    const token = await this.liveToken();
    let answer = await this.send(call, token, signal);
    // UPS did nothing with a request that it answers with 401, so even a shipment is safe to send again.
    if (answer.status === 401) {
      if (this.token === token) this.token = undefined;
      answer = await this.send(call, await this.liveToken(), signal);
    }
    return read(call.purpose, answer, call.reply);
  }

  private send({ purpose, method, path, body }: UpsCall<unknown>, token: Token, signal: AbortSignal): Promise<Answer> {
    const headers = {
      authorization: `Bearer ${token.value}`,
      transId: randomUUID().replaceAll('-', ''),
      transactionSrc: 'waybill',
      ...(body && { 'content-type': 'application/json' }),
    };
    return this.exchange(purpose, path, { method, headers, body: body && JSON.stringify(body), signal });
  }

  private async liveToken(): Promise<Token> {
    if (this.token && Date.now() < this.token.renewAt) return this.token;
    this.renewal ??= this.fetchToken().finally(() => (this.renewal = undefined));
    return (this.token = await this.renewal);
  }

  /** Takes no hook's signal, because every waiting hook shares this one request. */
  private async fetchToken(): Promise<Token> {
    const { clientId, clientSecret, account } = this.settings;
    const purpose = 'the sign-in with UPS_CLIENT_ID and UPS_CLIENT_SECRET';
    const answer = await this.exchange(purpose, '/security/v1/oauth/token', {
      method: 'POST',
      headers: {
        authorization: `Basic ${Buffer.from(`${clientId}:${clientSecret}`).toString('base64')}`,
        'content-type': 'application/x-www-form-urlencoded',
        'x-merchant-id': account,
      },
      body: 'grant_type=client_credentials',
    });
    // Its status and codes are left out, so that no caller takes them for the answer to its own request.
    if (isRefusal(answer)) throw new PermanentFailure(`UPS refused ${purpose}: ${reasonOf(answer)}`);
    const { access_token, expires_in } = read(purpose, answer, tokenReply);
    return { value: access_token, renewAt: Date.now() + expires_in * 1000 * 0.9 };
  }

  private exchange(purpose: string, path: string, request: RequestInit): Promise<Answer> {
    const { baseUrl, timeoutMs } = this.settings;
    return withTimeLimit(timeoutMs, request.signal, async (signal) => {
      try {
        const response = await fetch(baseUrl + path, { ...request, signal, redirect: 'error' });
        const retryAfterMs = retryAfterToMs(response.headers.get('retry-after'));
        return { status: response.status, body: parsedOrNull(await response.text()), retryAfterMs };
      } catch (error) {
        const { message, cause } = error as { message: string; cause?: { message?: string } };
        const retryAfterMs = signal.reason instanceof TimeUp ? Math.min(timeoutMs, SETTLING_MS) : 0;
        throw new UpsUnavailable(`UPS did not answer ${purpose}: ${cause?.message || message}`, retryAfterMs);
      }
    });
  }
}

function read<Reply>(purpose: string, answer: Answer, shape: z.ZodType<Reply>): Reply {
  if (isRefusal(answer)) {
    const codes = errorsOf(answer).map(({ code }) => code);
    throw new UpsRefusal(`UPS refused ${purpose}: ${reasonOf(answer)}`, answer.status, codes);
  }
  if (answer.status >= 300) {
    throw new UpsUnavailable(`UPS could not take ${purpose} now: ${reasonOf(answer)}`, answer.retryAfterMs);
  }

  const reply = shape.safeParse(answer.body);
  if (reply.success) return reply.data;
  throw new Error(`UPS's answer to ${purpose} could not be read: ${z.prettifyError(reply.error)}`);
}

function isRefusal({ status }: Answer): boolean {
  return status >= 400 && status < 500 && status !== 408 && status !== 429;
}

function errorsOf({ body }: Answer): { code: string; message: string }[] {
  return errorReply.safeParse(body).data?.response.errors ?? [];
}

function reasonOf(answer: Answer): string {
  const reasons = errorsOf(answer).map(({ code, message }) => `${message} (${code})`);
  return [...reasons, `HTTP ${answer.status}`].join('; ');
}

function parsedOrNull(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return null;
  }
}
