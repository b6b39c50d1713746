import type { Json, JsonObject } from '#client';
import { countryCode } from '../format/country.ts';
import { toDecimal, toMinorUnits } from '../format/money.ts';
import { instantOf } from '../format/time.ts';
import { type Draft, type Field, type GoodsField, type GroupDraft, type Input, itemOf, pathOf } from './field.ts';
import { parsePairs } from './pairs.ts';

export interface Reading {
  /** Empty inputs are left out. Whether the rest is right is for the server to say. */
  value: JsonObject;
  /** Why an input's text cannot be read as its kind of value, by path. */
  mistakes: Map<string, string>;
  /** By path: the decimals with which an amount was typed. */
  amounts: Map<string, number>;
}

interface Place {
  path: string;
  /** The decimals of the currency in the nearest `currency` field. */
  decimals?: number;
}

/** Turns what was typed into the body of a request. */
export function readDraft(fields: Field[], draft: GroupDraft, currencies: ReadonlyMap<string, number>): Reading {
  const mistakes = new Map<string, string>();
  const amounts = new Map<string, number>();

  function readGroup(members: Field[], group: GroupDraft, { path, decimals }: Place): JsonObject {
    if (typeof group.currency === 'string') decimals = currencies.get(group.currency.trim().toUpperCase());
    const entries = members.map((field) => [
      field.name,
      read(field, group[field.name], { path: pathOf(path, field.name), decimals }),
    ]);
    return Object.fromEntries(entries.filter(([, value]) => value !== undefined)) as JsonObject;
  }

  function read(field: Field, typed: Draft, place: Place): Json | undefined {
    if (field.kind === 'group') {
      const value = readGroup(field.fields, (typed ?? {}) as GroupDraft, place);
      return field.required || Object.keys(value).length > 0 ? value : undefined;
    }
    if (field.kind === 'list') {
      // An empty row keeps its place, so that the indexes in the server's errors are those on screen.
      const items = ((typed ?? []) as Draft[]).map(
        (item, index) => read(itemOf(field, item), item, { ...place, path: pathOf(place.path, index) }) ?? null,
      );
      return field.required || items.length > 0 ? items : undefined;
    }
    if (field.kind === 'goods') return readGoods(field, (typed ?? {}) as GroupDraft, place);
    if (field.kind === 'flag')
      return (typed as boolean | undefined) ?? (field.required ? field.fallback === true : undefined);

    const text = ((typed ?? '') as string).trim();
    const value = text ? parse(field, text, place.decimals) : undefined;
    if (text && value === undefined) mistakes.set(place.path, expectation(field, place.decimals));
    if (field.kind === 'money' && place.decimals) amounts.set(place.path, place.decimals);
    return value;
  }

  function readGoods({ goods, required }: GoodsField, typed: GroupDraft, { path }: Place): Json | undefined {
    const units = goods.flatMap(({ line, most }) => {
      const text = ((typed[line] ?? '') as string).trim();
      if (!/^\d*$/.test(text) || Number(text) > most)
        mistakes.set(pathOf(path, String(line)), `must be a whole number from 0 to ${most}`);
      return Number(text) > 0 ? { line, quantity: Number(text) } : [];
    });
    if (required && !units.length && !goods.some(({ line }) => mistakes.has(pathOf(path, String(line)))))
      mistakes.set(path, 'must have at least one item');
    return units.length > 0 ? units : undefined;
  }

  return { value: readGroup(fields, draft, { path: '' }), mistakes, amounts };
}

function parse(field: Input, text: string, decimals: number | undefined): Json | undefined {
  switch (field.kind) {
    case 'number':
      return /^-?\d+(\.\d+)?$/.test(text) ? Number(text) : undefined;
    case 'money':
      return decimals === undefined ? undefined : toMinorUnits(text, decimals);
    case 'choice':
      return field.choices.find(({ value }) => String(value) === text)?.value;
    case 'time':
      return instantOf(text);
    case 'json':
      return parseJson(text);
    case 'country':
      return countryCode(text);
    case 'pairs':
      return parsePairs(text);
    default:
      return text;
  }
}

function parseJson(text: string): Json | undefined {
  try {
    return JSON.parse(text) as Json;
  } catch {
    return undefined;
  }
}

function expectation({ kind }: Input, decimals: number | undefined): string {
  if (kind === 'number') return 'must be a number, in plain digits';
  if (kind === 'json') return 'must be JSON, with text in double quotes';
  if (kind === 'pairs') return 'must be written like Size: M; Colour: red, with each name once';
  if (kind === 'country') return 'must be a country’s two letters, such as FR or GB';
  if (kind !== 'money') return 'is not one of the choices';
  if (decimals === undefined) return 'needs a known currency first';
  return `must be an amount such as ${toDecimal(1250 * 10 ** decimals, decimals)}`;
}
