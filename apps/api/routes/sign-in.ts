import type { Logger } from '#engine';
import { Problem } from '#orders';
import { z } from 'zod';
import { type Exchange, route, type Route } from '../http/route.ts';
import type { Sessions } from '../staff/sessions.ts';
import { pageShape, SignIn } from '../staff/sign-in.ts';

const redirects = {
  method: 'get',
  role: 'public',
  status: 303,
  reply: { types: ['text/plain'] },
} satisfies Partial<Route>;

/** `sessions` is undefined when no OpenID Connect provider is configured. */
export function signInRoutes(sessions: Sessions | undefined, logger: Logger): Route[] {
  let signIn: SignIn | undefined;
  function signInFor({ hostSignsIn }: Exchange<unknown>): SignIn {
    if (!sessions || hostSignsIn) throw new Problem('not_found', 'Sign-in with OpenID Connect is not set up here.');
    return (signIn ??= new SignIn(sessions, logger));
  }

  return [
    route({
      name: 'getSignIn',
      method: 'get',
      path: '/v1/sign-in',
      role: 'public',
      summary: 'The ways to sign in',
      reply: z.object({
        keys: z.boolean().describe("Waybill's API keys work. They do not where a host application signs people in."),
        provider: z
          .object({ url: z.string().describe('Where a browser begins.'), contact: z.string().describe('Whom to ask.') })
          .nullable(),
      }),
      handle({ hostSignsIn }) {
        if (!sessions || hostSignsIn) return { keys: !hostSignsIn, provider: null };
        const { publicUrl, contact } = sessions.settings;
        return { keys: true, provider: { url: `${publicUrl}/v1/sign-in/start`, contact } };
      },
    }),
    route({
      ...redirects,
      name: 'startSignIn',
      path: '/v1/sign-in/start',
      summary: 'Send a browser to the OpenID Connect provider',
      query: z.strictObject({ page: pageShape.optional() }),
      handle: (exchange) => signInFor(exchange).start(exchange),
    }),
    route({
      ...redirects,
      name: 'finishSignIn',
      path: '/v1/sign-in/callback',
      summary: 'Where the provider sends a browser back to',
      description: 'It leads to the console, with a session cookie or with the reason against one in `sign_in`.',
      query: z.looseObject({}),
      handle: (exchange) => signInFor(exchange).finish(exchange),
    }),
    route({
      name: 'signOut',
      method: 'post',
      path: '/v1/sign-out',
      role: 'public',
      summary: "End the session of the request's cookie",
      reply: z.object({}),
      handle: (exchange) => signInFor(exchange).signOut(exchange),
    }),
  ];
}
