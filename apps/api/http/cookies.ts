import { Problem } from '#orders';
import { parseCookie } from 'cookie';
import type { CookieOptions, Request, Response } from 'express';

/** `attempt` and `ask_again` are `lax`, because the browser must send them when it returns from the provider's site. */
const SAME_SITE = { session: 'strict', attempt: 'lax', ask_again: 'lax' } as const;

type Name = keyof typeof SAME_SITE;

/** The cookies of sign-in, hidden from scripts. Their options come from the public URL, never from a request. */
export class Cookies {
  private readonly url: URL;
  private readonly prefix: string;
  private readonly options: CookieOptions;

  constructor(publicUrl: string) {
    this.url = new URL(publicUrl);
    const [secure, path] = [this.url.protocol === 'https:', this.url.pathname];
    // No other host of the domain can set a `__Host-` cookie. Browsers allow that prefix only with the path `/`.
    this.prefix = `${secure ? (path === '/' ? '__Host-' : '__Secure-') : ''}waybill_`;
    this.options = { httpOnly: true, secure, path };
  }

  get(req: Request, name: Name): string | undefined {
    return parseCookie(req.headers.cookie ?? '')[this.prefix + name];
  }

  set(res: Response, name: Name, value: string, maxAge: number): void {
    res.cookie(this.prefix + name, value, { ...this.options, sameSite: SAME_SITE[name], maxAge });
  }

  clear(res: Response, name: Name): void {
    res.clearCookie(this.prefix + name, this.options);
  }

  /**
   * Refuses a write from a page of another origin. `SameSite` is not enough, since it admits other ports and
   * subdomains. Browsers send `Origin` with every request that can write.
   */
  refuseOtherOrigins({ method, headers }: Request): void {
    const { origin } = this.url;
    if (method === 'GET' || method === 'HEAD' || headers.origin === origin) return;
    throw new Problem(
      'forbidden',
      `A session can make changes only from pages of ${origin}. A program needs an API key.`,
    );
  }
}
