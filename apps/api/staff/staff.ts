import { deleteSessionsOf, listStaff, lockStaff, saveStaff, type Sql, type StaffRow } from '#db';
import { type Call, type Engine, once, timeSchema } from '#engine';
import { DEFAULT_ACTOR, orderErrors, parse, Problem, roles, settingNameShape } from '#orders';
import { z } from 'zod';

/** People who were removed do not count towards the limit. */
const MOST_STAFF = 5000;

const email = z
  .email()
  .max(254)
  .toLowerCase()
  .describe('At the first sign-in, the provider must give this address as verified.');
const subject = z
  .string()
  .regex(/^[ -~]{1,255}$/)
  .nullable()
  .describe("The provider's id for the person, by which they are known. The first sign-in fills it in.");

export const newPersonShape = z.strictObject({
  name: settingNameShape.describe(
    'Events name their actor `staff:NAME`. It never changes, and never passes to another person.',
  ),
  email,
  role: z.enum(roles),
  subject: subject.optional(),
});
export const personChangesShape = newPersonShape.omit({ name: true }).partial();

export const personSchema = z.object({
  name: z.string(),
  email: z.string(),
  role: z.enum(roles),
  subject: z.string().nullable(),
  changed_by: z.string().describe('The actor who listed or last changed them.'),
  changed_at: timeSchema,
});
type Person = z.infer<typeof personSchema>;

/** The people who may sign in, each with a role. */
export class Staff {
  constructor(private readonly engine: Pick<Engine, 'database' | 'keyring'>) {}

  async list(): Promise<Person[]> {
    return listed(await listStaff(this.engine.database.pool)).map(present);
  }

  async get(name: string): Promise<Person> {
    return present(named(await listStaff(this.engine.database.pool), name));
  }

  /** The name of someone who was removed is free only for the same e-mail address. */
  add(input: unknown, call: Call): Promise<Person> {
    const { subject = null, ...person } = parse(newPersonShape, input);
    return this.write(['add staff', input], call, (all) => {
      const old = all.find(({ name }) => name === person.name);
      if (old && !(old.removed && old.email === person.email)) throw Problem.on('name', 'taken');
      if (listed(all).length >= MOST_STAFF) throw Problem.on('base', 'too_many_staff', { count: MOST_STAFF });
      return { ...person, subject, issuer: null, removed: false };
    });
  }

  /** A new address or subject may be another account, so the person is signed out. */
  change(name: string, input: unknown, call: Call): Promise<Person> {
    const changes = parse(personChangesShape, input);
    return this.write(['change staff', name, input], call, async (all, transaction) => {
      const old = named(all, name);
      const { role = old.role, email = old.email } = changes;
      const { subject = email === old.email ? old.subject : null } = changes;
      if (email === old.email && subject === old.subject) return { ...old, role };
      await deleteSessionsOf(transaction, name);
      return { ...old, role, email, subject, issuer: subject === old.subject ? old.issuer : null };
    });
  }

  remove(name: string, call: Call): Promise<Person> {
    return this.write(['remove staff', name], call, async (all, transaction) => {
      const old = named(all, name);
      await deleteSessionsOf(transaction, name);
      return { ...old, removed: true };
    });
  }

  private write(
    request: unknown,
    call: Call,
    decide: (all: StaffRow[], transaction: Sql) => Decided | Promise<Decided>,
  ): Promise<Person> {
    return once(this.engine, call, request, async (transaction) => {
      const all = await lockStaff(transaction);
      const changed = { changed_by: call.actor ?? DEFAULT_ACTOR, changed_at: new Date() };
      const person = { ...(await decide(all, transaction)), ...changed };
      const others = listed(all).filter(({ name }) => name !== person.name);
      const errors = orderErrors();
      for (const field of person.removed ? [] : (['email', 'subject'] as const))
        if (person[field] && others.some((other) => other[field] === person[field])) errors.add(field, 'taken');
      if (!errors.isEmpty()) throw Problem.invalid(errors);
      await saveStaff(transaction, person);
      return present(person);
    });
  }
}

type Decided = Omit<StaffRow, 'changed_by' | 'changed_at'>;

export const listed = (all: StaffRow[]): StaffRow[] => all.filter(({ removed }) => !removed);

function named(all: StaffRow[], name: string): StaffRow {
  const person = listed(all).find((one) => one.name === name);
  if (!person) throw Problem.notFound('member of staff');
  return person;
}

function present({ name, email, role, subject, changed_by, changed_at }: StaffRow): Person {
  return { name, email, role, subject, changed_by, changed_at: changed_at.toISOString() };
}
