const TRUST = "Add `sslmode=verify-full&sslrootcert=FILE` to the URL, with the certificate of the server's authority.";
const UNCHECKED = "`sslmode=no-verify` encrypts without a check, as psql's `require` does.";

/**
 * `pg` fails where psql connects, because it reads `sslmode` differently: `prefer`, `require` and `verify-ca` mean
 * `verify-full`, and no mode means `disable`.
 */
const ADVICE: [failure: RegExp, advice: string][] = [
  [/SELF_SIGNED_CERT|UNABLE_TO_(VERIFY_LEAF|GET_ISSUER)/, `${TRUST} ${UNCHECKED}`],
  [/ERR_TLS_CERT_ALTNAME_INVALID/, `Give the URL a host that the certificate names. ${UNCHECKED}`],
  [/CERT_HAS_EXPIRED|CERT_NOT_YET_VALID/, `Renew the server's certificate, or check the clock. ${UNCHECKED}`],
  [/server does not support SSL/, 'Turn TLS on there, or set `sslmode=disable` in the URL.'],
  [/pg_hba\.conf.*no encryption/, 'If it asks for TLS, add `sslmode=verify-full` to the URL.'],
];

/** What to set, if a connection failed over TLS. */
export function tlsAdvice(error: unknown): string | undefined {
  const { code, message } = Object(error) as NodeJS.ErrnoException;
  return ADVICE.find(([failure]) => failure.test(`${code} ${message}`))?.[1];
}
