import { type Connection, path, type ReadOptions, type WriteOptions } from '../connection.ts';
import { type Listing, listing } from '../listing.ts';
import type { SettingChange } from '../wire.ts';

/** A merge patch: a field that is left out stays, and `null` removes one. */
type SettingPatch<New> = {
  [Field in keyof New]?: (NonNullable<New[Field]> extends unknown[] ? New[Field] : SettingPatch<New[Field]>) | null;
};

/** The shops, the warehouses or the rules. */
export interface Settings<Setting, New> {
  list(): Listing<Setting>;
  get(name: string, options?: ReadOptions): Promise<Setting>;
  create(setting: New, options?: WriteOptions): Promise<Setting>;
  update(name: string, patch: SettingPatch<New>, options?: WriteOptions): Promise<Setting>;
  /** Deletes the setting. If orders use it, it is turned off instead, and the reply lacks `deleted`. */
  remove(name: string, options?: WriteOptions): Promise<Setting>;
  /** Who changed what, the newest first. */
  changes(filter?: { name?: string }): Listing<SettingChange>;
}

export function settings<Setting, New extends object>(connection: Connection, noun: string): Settings<Setting, New> {
  const one = (name: string): string => path`${noun}s/${name}`;
  return {
    list: () => listing(connection, `${noun}s`),
    get: (name, options) => connection.json('GET', one(name), options),
    create: (body, options) => connection.json('POST', `${noun}s`, { ...options, body }),
    update: (name, body, options) => connection.json('PATCH', one(name), { ...options, body }),
    remove: (name, options) => connection.json('DELETE', one(name), options),
    changes: (filter) => listing(connection, `${noun}-changes`, filter),
  };
}
