import { type Connection, path, type ReadOptions, type WriteOptions } from '../connection.ts';
import { type Listing, listing } from '../listing.ts';
import type { NewStaffMember, StaffChanges, StaffMember } from '../wire.ts';

export interface Staff {
  list(): Listing<StaffMember>;
  get(name: string, options?: ReadOptions): Promise<StaffMember>;
  create(person: NewStaffMember, options?: WriteOptions): Promise<StaffMember>;
  update(name: string, changes: StaffChanges, options?: WriteOptions): Promise<StaffMember>;
  /** Removes the person, and ends their sessions at once. */
  delete(name: string, options?: ReadOptions): Promise<StaffMember>;
}

export function staff(connection: Connection): Staff {
  return {
    list: () => listing(connection, 'staff'),
    get: (name, options) => connection.json('GET', path`staff/${name}`, options),
    create: (body, options) => connection.json('POST', 'staff', { ...options, body }),
    update: (name, body, options) => connection.json('PATCH', path`staff/${name}`, { ...options, body }),
    delete: (name, options) => connection.json('DELETE', path`staff/${name}`, options),
  };
}
