import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import Provider from 'oidc-provider';

const FORM = '<!doctype html><title>Provider</title><form method="post"><input name="account"></form>';

/**
 * A real OpenID Connect provider on loopback, whose form takes any account's id. The account `ada` has the address
 * ada@example.com, and so do `ada.other` and `ada.unverified`, whose address is not verified.
 */
export async function startProvider(publicUrl: string) {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  // Another site than Waybill's 127.0.0.1, so that the browser applies `SameSite`.
  const issuer = `http://localhost:${(server.address() as AddressInfo).port}`;
  const [clientId, clientSecret] = ['waybill', 'test-client-secret'];
  const provider = new Provider(issuer, {
    clients: [
      {
        client_id: clientId,
        client_secret: clientSecret,
        redirect_uris: [`${publicUrl}/v1/sign-in/callback`],
        token_endpoint_auth_method: 'client_secret_post',
      },
    ],
    claims: { email: ['email', 'email_verified'] },
    cookies: { keys: ['test-cookie-key'] },
    features: { devInteractions: { enabled: false } },
    pkce: { required: () => true },
    ttl: { AccessToken: 600, Grant: 600, IdToken: 600, Interaction: 600, Session: 600 },
    findAccount: (_, sub) => ({
      accountId: sub,
      claims: () => ({ sub, email: `${sub.split('.')[0]}@Example.com`, email_verified: !sub.endsWith('.unverified') }),
    }),
  });

  const answer = provider.callback();
  server.on('request', async (req, res) => {
    if (!req.url?.startsWith('/interaction/')) return answer(req, res);
    if (req.method === 'GET') return res.setHeader('Content-Type', 'text/html').end(FORM);
    const accountId = new URLSearchParams(await text(req)).get('account') as string;
    const grant = new provider.Grant({ accountId, clientId });
    grant.addOIDCScope('openid email');
    await provider.interactionFinished(req, res, { login: { accountId }, consent: { grantId: await grant.save() } });
  });
  return { oidc: { issuer, clientId, clientSecret }, stop: () => server.close().closeAllConnections() };
}
