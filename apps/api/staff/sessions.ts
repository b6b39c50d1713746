import { hash, randomBytes } from 'node:crypto';
import { type Database, deleteSession, findSession, insertSession, lockStaff, saveStaff, type StaffRow } from '#db';
import type { Caller } from '../api-keys.ts';
import type { Identity } from './provider.ts';
import type { OidcSettings } from './settings.ts';
import { listed } from './staff.ts';

/** Why someone whom the provider knows gets no session. */
export type Refusal = 'unverified' | 'unlisted' | 'other_account';

const digestOf = (token: string): Buffer => hash('sha256', token, 'buffer');

/** Who is signed in. Each request asks the database, so a sign-out, a removal or a new role holds at once in every process. */
export class Sessions {
  constructor(
    private readonly database: Database,
    readonly settings: OidcSettings,
  ) {}

  /** The first sign-in ties the person to the provider's issuer and subject. */
  open(identity: Identity): Promise<{ token: string } | { refusal: Refusal }> {
    return this.database.transaction(async (transaction) => {
      const person = whoIs(identity, listed(await lockStaff(transaction)));
      if (typeof person === 'string') return { refusal: person };
      await saveStaff(transaction, { ...person, issuer: identity.issuer, subject: identity.subject });
      const token = randomBytes(32).toString('base64url');
      await insertSession(transaction, digestOf(token), person.name, this.settings.sessionMs);
      return { token };
    });
  }

  async identify(token: string): Promise<Caller | undefined> {
    const person = await findSession(this.database.pool, digestOf(token));
    return person && { actor: `staff:${person.name}`, role: person.role };
  }

  close(token: string): Promise<void> {
    return deleteSession(this.database.pool, digestOf(token));
  }
}

function whoIs({ issuer, subject, email }: Identity, staff: StaffRow[]): StaffRow | Refusal {
  // A subject counts only at the provider that issued it. One that an admin typed has no issuer yet.
  const subjectOf = (person: StaffRow): string | null => ((person.issuer ?? issuer) === issuer ? person.subject : null);
  const known = staff.find((person) => subjectOf(person) === subject);
  if (known) return known;
  if (email === undefined) return 'unverified';
  // Lowers ASCII letters only. On the whole address, `toLowerCase` would turn the Kelvin sign into a k.
  const address = email.replace(/[A-Z]/g, (letter) => letter.toLowerCase());
  const invited = staff.find((person) => person.email === address);
  if (!invited) return 'unlisted';
  return subjectOf(invited) === null ? invited : 'other_account';
}
