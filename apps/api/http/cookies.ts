import { Problem } from '#orders';
import { parseCookie } from 'cookie';
import type { CookieOptions, Request, Response } from 'express';

/** The last two must come along when the provider's site sends the browser back. */
const SAME_SITE = { session: 'strict', attempt: 'lax', ask_again: 'lax' } as const;

type Name = keyof typeof SAME_SITE;

/** The cookies of sign-in. No script can read them, and they follow the public URL, whatever a request says of its host. */
export class Cookies {
  private readonly url: URL;
  private readonly prefix: string;
  private readonly options: CookieOptions;

  constructor(publicUrl: string) {
    this.url = new URL(publicUrl);
    const [secure, path] = [this.url.protocol === 'https:', this.url.pathname];
    // A browser lets no other host of the domain set a `__Host-` cookie, but wants it for the whole host.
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

  /** `SameSite` lets in other ports and subdomains. A browser names the page's origin in every request that can write. */
  refuseOtherOrigins({ method, headers }: Request): void {
    const { origin } = this.url;
    if (method === 'GET' || method === 'HEAD' || headers.origin === origin) return;
    throw new Problem(
      'forbidden',
      `A session can make changes only from pages of ${origin}. A program needs an API key.`,
    );
  }
}
