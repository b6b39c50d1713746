import { isObject, type Json, type JsonObject } from '#orders';
import { keyword } from '../values/words.ts';

/** What plugins and apps keep on an order or a line, by name. */
export type PluginFields = Record<string, Json | undefined>;

export const FIELD_MEANINGS = ['pickup_point', 'gift_recipient', 'gift_card', 'not_picked', 'ignore'] as const;
export type FieldMeaning = (typeof FIELD_MEANINGS)[number];

/**
 * What a shop's settings say that its fields mean, beside `TABLE`. A dot leads into a field, as in `_delivery.point`.
 */
export type OwnFields = Record<string, FieldMeaning>;

/** Words that stand for a pickup point in a field's name or a shipping method, without case and punctuation. */
export const PICKUP_POINT =
  /(pickup|dropoff|service|collection|delivery|access|packetery|packeta|zasilkovna|relay|easypack)point|pickuplocation|parcel(shop|locker|machine|point|terminal)|(omniva|smartpost|dpd)terminal|locker|packstation|paketshop|postfiliale|paczkomat|pointrelais|mondialrelay|afhaalpunt|pakkeshop|glspickup/;

/** The common plugins' fields. The first entry that fits a name decides. */
const TABLE: [RegExp, FieldMeaning][] = [
  // MyParcel's `pickupLocation`, PostNL's `dropoff_points`, Sendcloud's `service_point_meta`, and their like.
  [PICKUP_POINT, 'pickup_point'],
  // WooCommerce Subscriptions' gifting.
  [/^(wcsgrecipient|recipientuser)$/, 'gift_recipient'],
  // WooCommerce Gift Cards, PW Gift Cards and YITH Gift Cards.
  [/^(wcgcgiftcard|pwgiftcard|ywgc)(amount|to|tomultiple|recipients|isdigital)$/, 'gift_card'],
];

const DEEPEST = 4;
const MOST_TEXT = 20_000;

/** The values of the fields that have this meaning, and are filled in. */
export function fieldsMeaning(meaning: FieldMeaning, fields: PluginFields = {}, own: OwnFields = {}): Json[] {
  const owns = new Map(Object.entries(own).map(([name, one]) => [name.toLowerCase(), one]));
  function search(values: PluginFields, path: string, depth: number): Json[] {
    // MyParcel keeps a pickup point that the buyer looked at, even if they then chose delivery at home.
    if (values.isPickup === false || values.is_pickup === false) return [];
    return Object.entries(values).flatMap(([name, stated]) => {
      const value = decoded(stated);
      if (!isFilled(value)) return [];
      const word = keyword(name);
      const its = owns.get((path + name).toLowerCase()) ?? TABLE.find(([pattern]) => pattern.test(word))?.[1];
      if (its) return its === meaning ? [value] : [];
      return typeof value === 'object' && depth < DEEPEST
        ? search(value as JsonObject, `${path}${name}.`, depth + 1)
        : [];
    });
  }
  return search(fields, '', 0);
}

export function isFilled(value: Json | undefined, depth = 0): value is Json {
  if (typeof value !== 'object' || value === null)
    return !/^(|0|no|false|none|null|undefined)$/i.test(`${value}`.trim());
  return depth > DEEPEST || Object.values(value).some((part) => isFilled(part, depth + 1));
}

/** Decodes an object that a plugin stored as JSON text, or that an export wrote in PHP's serialized form. */
function decoded(value: Json | undefined): Json | undefined {
  if (typeof value !== 'string' || value.length > MOST_TEXT) return value;
  if (/^[aO]:\d+:/.test(value)) return decodedPhp(value);
  try {
    const parsed: unknown = value.startsWith('{') && JSON.parse(value);
    return isObject(parsed) ? parsed : value;
  } catch {
    return value;
  }
}

/**
 * Reads only the named texts and flags, and ignores nesting. A name whose value is an object gets all that follow it.
 */
function decodedPhp(text: string): JsonObject {
  const pairs = [...text.matchAll(/s:\d+:"([^"]{1,80})";(?:s:\d+:"([^"]{0,255})";|b:([01]);|[aO]:[1-9])/g)].slice(
    0,
    100,
  );
  const texts = pairs.map(([, name = '', value, flag]) => [name, flag ? flag === '1' : value] as const);
  const from = (at: number): JsonObject =>
    Object.fromEntries(texts.slice(at).filter(([, value]) => value !== undefined)) as JsonObject;
  return Object.fromEntries(texts.map(([name, value], at) => [name, value ?? from(at + 1)]));
}
