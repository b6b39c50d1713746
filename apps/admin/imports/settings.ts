import type { ImportSettings } from '#client';
import type { Field, GroupDraft } from '../forms/field.ts';
import { readDraft } from '../forms/read-draft.ts';

export const SETTINGS: Field[] = [
  { name: 'currency', label: 'Currency', kind: 'text', span: 3, hint: 'If the file names none' },
  { name: 'prefix', label: 'Reference prefix', kind: 'text', span: 3, hint: 'For a second shop' },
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
  { name: 'time_zone', label: 'Time zone', kind: 'text', span: 2, hint: 'Such as Europe/Paris' },
  { name: 'encoding', label: 'Encoding', kind: 'text', span: 2, hint: 'Such as windows-1250' },
  { name: 'sheet', label: 'Sheet', kind: 'text', span: 2, hint: 'Of a workbook' },
  {
    name: 'map',
    label: 'Columns with other names',
    kind: 'list',
    item: {
      name: 'column',
      label: 'Column',
      kind: 'group',
      required: true,
      fields: [
        { name: 'header', label: 'Header in the file', kind: 'text', span: 3 },
        { name: 'field', label: 'Waybill’s field', kind: 'text', span: 3 },
      ],
    },
  },
];

export function settingsOf(draft: GroupDraft): ImportSettings {
  const { map = [], ...settings } = readDraft(SETTINGS, draft, new Map()).value;
  const columns = (map as { field?: string; header?: string }[]).filter(({ field, header }) => field ?? header);
  return { ...settings, map: Object.fromEntries(columns.map(({ field = '', header = '' }) => [field, header])) };
}
