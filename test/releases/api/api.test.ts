import { released, releases } from '../releases.ts';
import { apiBreaks } from './compare.ts';
import { apiReport } from './report.ts';

describe('the TypeScript API', () => {
  let today: string;
  beforeAll(() => void (today = apiReport()), 180_000);

  test.each(releases())('keeps all that %s had', (version) => {
    expect(apiBreaks(released(version, 'api.d.ts'), today)).toEqual([]);
  });

  test('exposes nothing of the engine or its store', () => {
    expect(today.match(/\b(Engine|Database|DataSource|Store|Keyring|Draft|Services)\b/g)).toBeNull();
  });

  test('is checked through every entry point, down to the options of a validator', () => {
    const edited = today
      .replace(/^ +toMermaid,\n/gm, '')
      .replace(/^ +retries\?: number;\n/gm, '')
      .replace(/^ +onlyInteger\?.*\n/m, '')
      .replace('thenInvalidTransition(', 'thenInvalid(');
    const breaks = apiBreaks(today, edited).join('\n');
    expect(breaks).toMatch(/^waybill_state_machine\.toMermaid is no longer exported/m);
    expect(breaks).toMatch(/^waybill_client\.createClient\(argument 1\)\.retries was removed/m);
    expect(breaks).toMatch(/onlyInteger was removed/);
    expect(breaks).toMatch(/^waybill_testing\..*thenInvalidTransition was removed/m);
  });
});

const sample = `
  export interface Options { limit?: number; sort?: 'oldest' | 'newest'; onRow?(row: Row): void; tags?: readonly string[] }
  export interface Row { id: string; state: 'open' | 'shut'; note: string | null }
  export type Field<T> = T extends object ? keyof T : never;
  export declare class Shop {
    #private;
    constructor(url: string | URL);
    list(options?: Options): Promise<Row[]>;
    pluck<T extends object>(row: T, field: Field<T>): unknown;
  }
  export declare abstract class Rule { abstract check(id: number): boolean; }
  export declare function open(name: string): Shop;
`;

function breaksAfter(text: string, replacement: string): string[] {
  expect(sample).toContain(text);
  return apiBreaks(sample, sample.replace(text, replacement));
}

test.each([
  ['a removed export', 'export declare function open(name: string): Shop;', '', 'open is no longer exported'],
  ['a removed method', 'list(options', 'find(options', '.list was removed'],
  ['a removed option', 'limit?: number;', '', '.limit was removed'],
  ['a removed argument', 'open(name: string)', 'open()', 'open(argument 1) was removed'],
  ['a narrowed parameter', 'string | URL', 'URL', 'was string | URL, and is now URL'],
  ['a removed choice', `'oldest' | 'newest'`, `'oldest'`, '.sort was'],
  ['a list that must now be writable', 'readonly string[]', 'string[]', '.tags was readonly string[]'],
  ['a narrowed type parameter', 'pluck<T extends object>', 'pluck<T extends Row>', '<T> was object'],
  ['a changed conditional type', 'keyof T : never', 'never : keyof T', 'was keyof T, and is now never'],
  ['a new required field', 'limit?: number;', 'limit?: number; shop: string;', '.shop is new, and required'],
  ['an option that became required', 'limit?:', 'limit:', '.limit is now required'],
  ['a new required argument', 'name: string)', 'name: string, key: string)', '(argument 2) is now required'],
  ['a new abstract method', 'abstract check', 'abstract name(): string; abstract check', '.name is new, and required'],
  ['a field gone from a result', 'id: string;', '', '.id was removed'],
  ['a result that may now be missing', 'id: string;', 'id?: string;', '.id may now be missing'],
  ['a result that may now be null', 'id: string;', 'id: string | null;', 'is now string | null'],
  ['a state gone from a result', `'open' | 'shut'`, `'open'`, '.state was'],
  ['a result that is no longer a promise', 'Promise<Row[]>', 'Row[]', 'was Promise<Row[]>'],
  ['a callback that must now answer', 'Row): void', 'Row): boolean', 'was void, and is now boolean'],
  ['a type that does not resolve', 'name: string): Shop', 'name: string): Gone', "Cannot find name 'Gone'"],
])('the check fails on %s', (_, text, replacement, message) => {
  expect(breaksAfter(text, replacement)).toContainEqual(expect.stringContaining(message));
});

test.each([
  ['a new export', 'export declare function', 'export declare const version: string; export declare function'],
  ['a new method', 'list(options', 'count(): number; list(options'],
  ['a new option', 'limit?: number;', 'limit?: number; after?: string;'],
  ['a new optional argument', 'name: string)', 'name: string, key?: string)'],
  ['a new overload', 'list(options', 'list(id: string): Row; list(options'],
  ['a widened parameter', 'name: string)', 'name: string | number)'],
  ['a new field of a result', 'id: string;', 'id: string; total: number;'],
  ['a new state in a result', `'open' | 'shut'`, `'open' | 'ajar' | 'shut'`],
  ['a new argument to a callback', 'onRow?(row: Row)', 'onRow?(row: Row, index: number)'],
  ['renamed parameters', '<T extends object>(row: T, field: Field<T>)', '<R extends object>(r: R, f: Field<R>)'],
])('the check passes %s', (_, text, replacement) => {
  expect(breaksAfter(text, replacement)).toEqual([]);
});
