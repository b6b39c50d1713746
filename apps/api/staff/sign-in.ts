import { loggable, type Logger } from '#engine';
import type { Response } from 'express';
import { z } from 'zod';
import { Cookies } from '../http/cookies.ts';
import { PRIVATE } from '../http/reply.ts';
import type { Exchange } from '../http/route.ts';
import { Provider } from './provider.ts';
import type { Refusal, Sessions } from './sessions.ts';

const ATTEMPT_LASTS_MS = 15 * 60_000;
const ASK_AGAIN_LASTS_MS = 30 * 24 * 3_600_000;

export const pageShape = z
  .string()
  .max(1000)
  .regex(/^\//)
  .describe("The console's page to come back to, such as `/pack`.");
const attemptShape = z.object({ state: z.string(), nonce: z.string(), verifier: z.string(), page: pageShape });

/** Why a sign-in gave no session. The console words it. */
type Failure = Refusal | 'stale' | 'denied' | 'provider';

/** A browser's way to the provider and back. All that it needs is in cookies, so any process can take any step. */
export class SignIn {
  private readonly provider: Provider;
  private readonly cookies: Cookies;

  constructor(
    private readonly sessions: Sessions,
    private readonly logger: Logger,
  ) {
    this.provider = new Provider(sessions.settings);
    this.cookies = new Cookies(sessions.settings.publicUrl);
  }

  async start({ query: { page = '/' }, req, res }: Exchange<{ page?: string }>): Promise<void> {
    const begun = await this.ask(this.provider.begin(this.cookies.get(req, 'ask_again') !== undefined));
    if (!begun) return this.toConsole(res, page, 'provider');
    this.cookies.set(res, 'attempt', String(new URLSearchParams({ ...begun.attempt, page })), ATTEMPT_LASTS_MS);
    res.set(PRIVATE).redirect(303, begun.url.href);
  }

  async finish({ query, req, res }: Exchange<Record<string, unknown>>): Promise<void> {
    const { cookies, sessions } = this;
    const attempt = attemptShape.safeParse(Object.fromEntries(new URLSearchParams(cookies.get(req, 'attempt')))).data;
    if (!attempt || attempt.state !== query.state) return this.toConsole(res, '/', 'stale');
    cookies.clear(res, 'attempt');
    if (query.error === 'access_denied') return this.toConsole(res, attempt.page, 'denied');

    const identity = await this.ask(this.provider.finish(req.url.slice(req.url.indexOf('?')), attempt));
    if (!identity) return this.toConsole(res, attempt.page, 'provider');
    const opened = await sessions.open(identity);
    if ('refusal' in opened) {
      this.logger.info({ reason: opened.refusal, subject: identity.subject }, 'sign-in refused');
      this.askAgain(res);
      return this.toConsole(res, attempt.page, opened.refusal);
    }
    cookies.set(res, 'session', opened.token, sessions.settings.sessionMs);
    cookies.clear(res, 'ask_again');
    this.toConsole(res, attempt.page);
  }

  async signOut({ req, res }: Exchange<unknown>): Promise<object> {
    const token = this.cookies.get(req, 'session');
    if (token === undefined) return {};
    this.cookies.refuseOtherOrigins(req);
    await this.sessions.close(token);
    this.cookies.clear(res, 'session');
    this.askAgain(res);
    return {};
  }

  /**
   * Makes the next sign-in ask for credentials. Otherwise the provider's own session would sign the next person at this
   * browser in as the previous one.
   */
  private askAgain(res: Response): void {
    this.cookies.set(res, 'ask_again', 'true', ASK_AGAIN_LASTS_MS);
  }

  private ask<Answer>(asking: Promise<Answer>): Promise<Answer | undefined> {
    return asking.catch((error: Error & { error?: string }) => {
      this.logger.warn(
        { error: loggable(error), reason: error.message, code: error.error },
        'the sign-in provider failed',
      );
      return undefined;
    });
  }

  private toConsole(res: Response, page: string, failure?: Failure): void {
    const folder = new URL(`${this.sessions.settings.publicUrl}/admin/`);
    const asked = new URL(`.${page}`, folder);
    const url = asked.href.startsWith(folder.href) ? asked : folder;
    // `#key=` would put someone else's key in place of the session.
    url.hash = '';
    if (failure) url.searchParams.set('sign_in', failure);
    res.set(PRIVATE).redirect(303, url.href);
  }
}
