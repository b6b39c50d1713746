import { setTimeout as sleep } from 'node:timers/promises';
import {
  fetchReply,
  type HttpReply as Reply,
  PermanentFailure,
  PrivateTarget,
  ReplyTooLarge,
  traceCall,
} from '#engine';
import type { Access } from './connection.ts';

export type { Reply };

/** A page of 100 orders is about 500 kB. */
const LIMITS = { timeoutMs: 30_000, mostBytes: 32 * 1024 * 1024 };
/**
 * A pause up to this long is waited out. A longer one fails the request, and the hook or the poll tries again later.
 */
const LONGEST_WAIT_MS = 10_000;
const MOST_THROTTLES = 8;

/** Requests to one shop. When the shop asks for a pause, all of this process's requests keep it. */
export class ShopHttp {
  private notBefore = 0;

  constructor(
    private readonly name: string,
    private readonly access: Access,
    private readonly credentials: () => (string | undefined)[],
  ) {}

  /** `request` is called for each try. `throttledFor` finds a pause in a reply that is no 429. */
  async send(
    request: () => [url: string, init: RequestInit],
    signal: AbortSignal,
    throttledFor: (reply: Reply) => number | undefined = () => undefined,
  ): Promise<Reply> {
    for (let throttles = 0; ; throttles++) {
      const retryAfterMs = Math.ceil(this.notBefore - performance.now());
      if (retryAfterMs > LONGEST_WAIT_MS || throttles > MOST_THROTTLES) {
        throw Object.assign(new Error(`${this.name} asks for fewer requests.`), { retryAfterMs });
      }
      if (retryAfterMs > 0) await sleep(retryAfterMs, undefined, { signal });
      const reply = await this.once(...request(), signal);
      const asked = reply.retryAfterMs;
      const pause = reply.status === 429 ? asked || 1000 : throttledFor(reply);
      this.notBefore = Math.max(this.notBefore, performance.now() + Math.min(pause ?? asked, 3_600_000));
      if (pause !== undefined) continue;
      if (reply.status >= 500 || reply.status === 408) {
        throw Object.assign(new Error(`${this.name} answered ${reply.status}.`), { retryAfterMs: asked });
      }
      if (reply.status >= 300 && reply.status < 400) {
        throw this.refusal(
          `answered with a redirect. Set ${this.access.nameOf('url')} to the address that it leads to`,
        );
      }
      return reply;
    }
  }

  /**
   * An error that is not retried. Credentials are hidden, because the shop's message in `what` may quote the request.
   */
  refusal(what: string): PermanentFailure {
    return new PermanentFailure(this.redacted(`${this.name} ${what}.`));
  }

  redacted(text: string): string {
    const secrets = this.credentials().flatMap((secret) => (secret ? [secret, encodeURIComponent(secret)] : []));
    return secrets.reduce((clean, secret) => clean.replaceAll(secret, '[hidden]'), text).slice(0, 1000);
  }

  private once(url: string, init: RequestInit, signal: AbortSignal): Promise<Reply> {
    const { shop, fetch } = this.access;
    const send = (): Promise<Reply> => fetchReply(url, { ...init, redirect: 'manual', signal }, LIMITS, fetch);
    return traceCall('shop', shop.name, init.method ?? 'GET', send, ({ status }) => status).catch((error: unknown) => {
      if (error instanceof PrivateTarget) throw new PermanentFailure(error.message);
      if (error instanceof ReplyTooLarge) throw new Error(`${this.name}'s reply is over 32 MB.`);
      // The cause itself is left out, since it may quote a signed URL.
      const { code: reason } = Object((error as Error).cause ?? error) as { code?: unknown };
      const code = typeof reason === 'string' ? reason : 'no answer';
      throw new Error(`${this.name} cannot be reached (${code}). If that lasts, check ${this.access.nameOf('url')}.`);
    });
  }
}
