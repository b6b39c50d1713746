import { z } from 'zod';
import { checkSettings, seconds, type Variables } from '../variables.ts';

/** An OpenID Connect provider, at which staff sign in to the console. */
export interface OidcOptions {
  issuer: string;
  clientId: string;
  clientSecret: string;
  /** How long a session lasts: 12 hours by default, and 30 days at most. */
  sessionMs?: number;
  /** Whom a person who cannot sign in should ask. Anyone can read it. */
  contact?: string;
}

export interface OidcSettings extends Required<OidcOptions> {
  /** Where browsers reach Waybill. */
  publicUrl: string;
}

export const oidcVariables: Variables = {
  OIDC_ISSUER: ['oidc.issuer'],
  OIDC_CLIENT_ID: ['oidc.clientId'],
  OIDC_CLIENT_SECRET: ['oidc.clientSecret'],
  OIDC_SESSION_SECONDS: ['oidc.sessionMs', seconds],
  OIDC_CONTACT: ['oidc.contact'],
};

const HOUR_MS = 3_600_000;
/** Without TLS, anyone on the way could answer in the provider's place. */
const SAFE_ISSUER = /^(https:\/\/[^/?#@]+|http:\/\/(localhost|127\.0\.0\.1|\[::1\])(:\d+)?)(\/[^?#]*)?$/;
const [NEEDED, LENGTH] = ['is needed to sign in with OpenID Connect', 'must be from a second to 30 days'];

const shape = z.object({
  oidc: z
    .strictObject({
      issuer: z
        .string(NEEDED)
        .refine((url) => SAFE_ISSUER.test(url) && URL.canParse(url), 'must be an https URL, or an http one on loopback')
        .refine((url) => !url.includes('/.well-known/'), "must be the provider's issuer, without /.well-known/…"),
      clientId: z.string(NEEDED).min(1, NEEDED),
      clientSecret: z.string(NEEDED).min(1, NEEDED),
      sessionMs: z
        .int(LENGTH)
        .min(1000, LENGTH)
        .max(720 * HOUR_MS, LENGTH)
        .default(12 * HOUR_MS),
      contact: z.string().max(200, 'takes 200 characters at most').default('an admin of this Waybill'),
    })
    .optional(),
});

export function checkOidc(options: { oidc?: OidcOptions }, publicUrl: string): OidcSettings | undefined {
  const { oidc } = checkSettings(shape, options, oidcVariables);
  return oidc && { ...oidc, publicUrl };
}
