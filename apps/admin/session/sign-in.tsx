import type { Client, SignInWays } from '#client';
import { useQuery } from '@tanstack/react-query';
import { type ReactNode, type SubmitEvent, useEffect, useState } from 'react';
import logo from '../shell/logo.svg';
import { Button } from '../ui/button.tsx';
import { Loaded } from '../ui/loaded.tsx';
import { Notice } from '../ui/notice.tsx';
import { consolePath } from './addresses.ts';
import { clientFor, isWrongKey, signInWays } from './session.ts';
import { storeKey } from './stored-key.ts';

const UNKNOWN_KEY = 'This key is unknown, or was revoked. Check it, or ask an admin for a new one.';

/** By the reason that the server puts in the address, as `sign_in`. */
const FAILURES = new Map<unknown, (contact: string) => string>([
  ['unlisted', (contact) => `You are not on the list of staff. Ask ${contact} to add your e-mail address.`],
  ['unverified', (contact) => `Your account’s e-mail address is not verified. Verify it, or ask ${contact}.`],
  ['other_account', (contact) => `Your e-mail address is listed for another account. Ask ${contact} to change that.`],
  ['denied', (contact) => `The sign-in was cancelled or refused. Try again, or ask ${contact}.`],
  ['stale', () => 'That sign-in took too long, or did not begin in this browser. Try again.'],
  ['provider', (contact) => `The sign-in service failed or did not answer. Try again, or ask ${contact}.`],
]);

export function SignIn({ client, wasRefused }: { client: Client; wasRefused: boolean }): ReactNode {
  const ways = useQuery({ queryKey: ['sign-in'], queryFn: () => signInWays(client) });
  return (
    <main className="entrance">
      <title>Sign in · Waybill</title>
      <div className="card sign-in">
        <img src={logo} alt="" width={36} height={36} />
        <h1>Sign in to Waybill</h1>
        <Loaded query={ways}>
          {({ keys, provider }) => (
            <>
              {provider && <AsYourself {...provider} />}
              {keys ? (
                <WithKey wasRefused={wasRefused} isOnlyWay={!provider} />
              ) : (
                <p>Sign in to the application that this console is part of, then load this page again.</p>
              )}
            </>
          )}
        </Loaded>
      </div>
    </main>
  );
}

function AsYourself({ url, contact }: NonNullable<SignInWays['provider']>): ReactNode {
  const [failure] = useState(() => FAILURES.get(new URLSearchParams(location.search).get('sign_in')));
  const here = new URL(location.href);
  here.searchParams.delete('sign_in');
  useEffect(() => history.replaceState(history.state, '', here.href), [here.href]);
  const page = here.pathname.slice(consolePath.length) + here.search;
  return (
    <>
      {failure && <Notice tone="danger">{failure(contact)}</Notice>}
      {/* A stored key would be sent in place of the session. */}
      <a className="button primary" href={`${url}?page=${encodeURIComponent(page)}`} onClick={() => storeKey(null)}>
        Sign in as yourself
      </a>
    </>
  );
}

function WithKey({ wasRefused, isOnlyWay }: { wasRefused: boolean; isOnlyWay: boolean }): ReactNode {
  const [key, setKey] = useState('');
  const [refusal, setRefusal] = useState(wasRefused ? UNKNOWN_KEY : undefined);

  async function signIn(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    try {
      await clientFor(key.trim()).me();
      storeKey(key.trim());
    } catch (error) {
      setRefusal(isWrongKey(error) ? UNKNOWN_KEY : (error as Error).message);
    }
  }

  return (
    <form onSubmit={(event) => void signIn(event)}>
      {refusal && <Notice tone="danger">{refusal}</Notice>}
      <label className="field">
        <span className="label">{isOnlyWay ? 'API key' : 'Or with an API key'}</span>
        <input
          type="password"
          required
          autoFocus={isOnlyWay}
          value={key}
          onChange={(event) => setKey(event.target.value)}
        />
      </label>
      <Button type="submit" variant={isOnlyWay ? 'primary' : undefined}>
        Sign in
      </Button>
      {isOnlyWay && (
        <p className="muted">
          Waybill prints a key when it first starts. <code>waybill keys create</code> makes another.
        </p>
      )}
    </form>
  );
}
