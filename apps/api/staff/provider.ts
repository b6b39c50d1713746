import type { Configuration, IDToken } from 'openid-client';
import type { OidcSettings } from './settings.ts';

/** Who the provider says has signed in. */
export interface Identity {
  issuer: string;
  subject: string;
  /** Set only if the provider has verified the address. */
  email?: string;
}

/** What ties the provider's answer to the browser that asked. */
export interface Attempt {
  state: string;
  nonce: string;
  verifier: string;
}

/** Loaded at the first sign-in, since it is an ES module, which Jest cannot `require`. */
const loadClient = () => import('openid-client');

const TIMEOUT_SECONDS = 10;
/** How long the provider's configuration is cached, so that requests without a key cannot flood the provider. */
const DISCOVERY_LASTS_MS = 5000;

/** The code flow with PKCE. The provider is first asked when someone signs in, so one that is down stops nothing else. */
export class Provider {
  private discovery?: { configuration: Promise<Configuration>; at: number };
  private readonly callback: string;

  constructor(private readonly settings: OidcSettings) {
    this.callback = `${settings.publicUrl}/v1/sign-in/callback`;
  }

  /** With `asksAgain`, the provider asks for credentials even if someone is already signed in there. */
  async begin(asksAgain: boolean): Promise<{ url: URL; attempt: Attempt }> {
    const oidc = await loadClient();
    const attempt = { state: oidc.randomState(), nonce: oidc.randomNonce(), verifier: oidc.randomPKCECodeVerifier() };
    const url = oidc.buildAuthorizationUrl(await this.discover(), {
      redirect_uri: this.callback,
      scope: 'openid email',
      state: attempt.state,
      nonce: attempt.nonce,
      code_challenge: await oidc.calculatePKCECodeChallenge(attempt.verifier),
      code_challenge_method: 'S256',
      ...(asksAgain && { prompt: 'login' }),
    });
    return { url, attempt };
  }

  /** `search` is the query that the provider sent the browser back with. */
  async finish(search: string, { state, nonce, verifier }: Attempt): Promise<Identity> {
    const [oidc, configuration] = [await loadClient(), await this.discover()];
    const checks = { expectedState: state, expectedNonce: nonce, pkceCodeVerifier: verifier };
    const tokens = await oidc.authorizationCodeGrant(configuration, new URL(this.callback + search), checks);
    const claims = tokens.claims() as IDToken;
    // The standard lets a provider keep these out of the ID token.
    const { email, email_verified } =
      claims.email_verified === undefined && configuration.serverMetadata().userinfo_endpoint
        ? await oidc.fetchUserInfo(configuration, tokens.access_token, claims.sub)
        : claims;
    const isVerified = email_verified === true && typeof email === 'string';
    return { issuer: claims.iss, subject: claims.sub, email: isVerified ? email : undefined };
  }

  private discover(): Promise<Configuration> {
    if (this.discovery && performance.now() - this.discovery.at < DISCOVERY_LASTS_MS)
      return this.discovery.configuration;
    const { issuer, clientId, clientSecret } = this.settings;
    const configuration = loadClient().then((oidc) => {
      const execute = issuer.startsWith('http:') ? [oidc.allowInsecureRequests] : [];
      return oidc.discovery(new URL(issuer), clientId, clientSecret, undefined, { execute, timeout: TIMEOUT_SECONDS });
    });
    this.discovery = { configuration, at: performance.now() };
    return configuration;
  }
}
