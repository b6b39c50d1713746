import type { ImportSettings } from '#client';
import type { Field, GroupDraft } from '../forms/field.ts';
import { readDraft } from '../forms/read-draft.ts';
import { choicesOf } from '../session/business.ts';

/** The choice of shop. The dialog shows it first, apart from `SETTINGS`. */
export const shopField = (shops: { name: string; enabled: boolean }[]): Field => ({
  name: 'shop',
  label: 'Shop',
  kind: 'choice',
  fallback: 'As the file shows',
  choices: choicesOf(shops),
});

export const SETTINGS: Field[] = [
  { name: 'currency', label: 'Currency', kind: 'text', span: 3, hint: 'If the file names none' },
  { name: 'prefix', label: 'Reference prefix', kind: 'text', span: 3, hint: 'For a shop that is not set up' },
  {
    name: 'date_order',
    label: 'Date order',
    kind: 'choice',
    span: 3,
    choices: [
      { value: 'dmy', label: 'Day first: 31/12/2026' },
      { value: 'mdy', label: 'Month first: 12/31/2026' },
    ],
  },
  {
    name: 'decimal',
    label: 'Decimal mark',
    kind: 'choice',
    span: 3,
    choices: [
      { value: 'point', label: 'Point: 1,234.50' },
      { value: 'comma', label: 'Comma: 1.234,50' },
    ],
  },
  {
    name: 'format',
    label: 'Format',
    kind: 'choice',
    fallback: 'As the headings show',
    choices: [{ value: 'plain', label: 'A table of our own, though it resembles a shop’s export' }],
  },
  { name: 'time_zone', label: 'Time zone', kind: 'text', span: 2, hint: 'Such as Europe/Paris' },
  { name: 'encoding', label: 'Encoding', kind: 'text', span: 2, hint: 'Such as windows-1250' },
  { name: 'sheet', label: 'Sheet', kind: 'text', span: 2, hint: 'Of a workbook' },
];

/** What the person has said of a column, by its heading: one of our fields, or `LEAVE_OUT`. */
type Choices = Record<string, string>;
export const LEAVE_OUT = 'ignore';
export const KEEP = 'metadata';
export const AN_OPTION = 'option';

export interface Reading {
  settings: GroupDraft;
  choices: Choices;
  /** Fields that this kind of export should have, and that the person has said this file lacks. */
  absent: string[];
  /** The state that each of the file's own statuses means. */
  statuses?: Record<string, string>;
}

export const AS_IT_COMES: Reading = { settings: {}, choices: {}, absent: [] };

export function settingsOf({ settings, choices, absent, statuses }: Reading): ImportSettings {
  const chosen = Object.entries(choices);
  const fields = chosen.flatMap(([heading, field]) => {
    const group = { [KEEP]: 'metadata', [AN_OPTION]: 'options' }[field];
    return field === LEAVE_OUT ? [] : [[group ? `${group}.${heading.replaceAll('=', ' ')}` : field, heading] as const];
  });
  return {
    ...readDraft(SETTINGS, settings, new Map()).value,
    ...(settings.shop ? { shop: settings.shop as string } : {}),
    map: Object.fromEntries([...absent.map((field) => [field, ''] as const), ...fields]),
    status: statuses,
    ignore: chosen.flatMap(([heading, field]) => (field === LEAVE_OUT ? heading : [])),
  };
}
