import { type ReactNode, type SubmitEvent, useState } from 'react';
import logo from '../shell/logo.svg';
import { Button } from '../ui/button.tsx';
import { Notice } from '../ui/notice.tsx';
import { clientFor, isUnauthenticated } from './session.ts';
import { storeKey } from './stored-key.ts';

const UNKNOWN_KEY = 'This key is unknown, or was revoked. Check it, or ask an admin for a new one.';

export function SignIn({ wasRefused }: { wasRefused: boolean }): ReactNode {
  const [key, setKey] = useState('');
  const [refusal, setRefusal] = useState(wasRefused ? UNKNOWN_KEY : undefined);

  async function signIn(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    try {
      await clientFor(key.trim()).me();
      storeKey(key.trim());
    } catch (error) {
      // A TypeError is a character that no header can hold, and so no key has.
      setRefusal(isUnauthenticated(error) || error instanceof TypeError ? UNKNOWN_KEY : (error as Error).message);
    }
  }

  return (
    <main className="entrance">
      <title>Sign in · Waybill</title>
      <form className="card sign-in" onSubmit={(event) => void signIn(event)}>
        <img src={logo} alt="" width={36} height={36} />
        <h1>Sign in to Waybill</h1>
        {refusal && <Notice tone="danger">{refusal}</Notice>}
        <label className="field">
          <span className="label">API key</span>
          <input type="password" required autoFocus value={key} onChange={(event) => setKey(event.target.value)} />
        </label>
        <Button type="submit" variant="primary">
          Sign in
        </Button>
        <p className="muted">
          Waybill prints a key when it first starts. <code>waybill keys create</code> makes another.
        </p>
      </form>
    </main>
  );
}
