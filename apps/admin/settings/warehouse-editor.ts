import type { Warehouse } from '#client';
import { humanize } from '../format/words.ts';
import type { Field, GroupDraft } from '../forms/field.ts';
import { ADDRESS } from '../orders/order-fields.ts';
import type { Business } from './queries.ts';
import { asDraft, asTicks, choice, labelled, NAME, number, rows, text, ticked, ticks } from './setting-draft.ts';
import type { SettingEditor } from './setting-form.tsx';

const DAYS = { mon: 'Mon', tue: 'Tue', wed: 'Wed', thu: 'Thu', fri: 'Fri', sat: 'Sat', sun: 'Sun' };

const CONTACT: Field[] = [
  {
    name: 'address',
    label: 'Address',
    kind: 'group',
    required: true,
    hint: 'Labels and packing slips show it as the sender, and returns go to it.',
    // The country is plain text here, so that the server checks it and reports every mistake at once.
    fields: ADDRESS.fields.map((field) => ({
      ...field,
      kind: 'text',
      label: field.label.replace('Recipient', 'Name'),
    })),
  },
  text('phone', 'Phone', { span: 3, hint: 'Carriers ask for one.' }),
];

const HOURS: Field[] = [
  {
    heading: 'Hours',
    name: 'time_zone',
    label: 'Time zone',
    kind: 'text',
    suggestions: Intl.supportedValuesOf('timeZone'),
    hint: 'Such as Europe/Berlin or America/New_York.',
  },
  text('ready_at', 'First pickup time', { fallback: '09:00', span: 2 }),
  text('cut_off_at', 'Cut-off time', {
    fallback: '15:00',
    span: 2,
    hint: 'A later parcel leaves on the next working day.',
  }),
  text('close_at', 'Closing time', { fallback: '17:00', span: 2 }),
  ticks('working_days', 'Working days', DAYS, 1),
  { name: 'holidays', label: 'Holidays', kind: 'list', item: { name: 'day', label: 'Holiday', kind: 'date' } },
];

const BOXES = rows(
  'boxes',
  'Boxes',
  'A packer picks one, or scans BOX- and its name, and the carrier gets its outer size.',
  [
    text('name', 'Box name', { required: true, span: 2 }),
    ...['length', 'width', 'height'].map((side) =>
      number(`${side}_mm`, `${humanize(side)} (mm)`, { required: true, span: 1 }),
    ),
    number('weight_grams', 'Weight (g)', { span: 1 }),
  ],
  'Box',
);

const UNITS = { metric: 'Kilograms and centimetres', imperial: 'Pounds and inches' };

export function warehouseEditor(saved: Warehouse | undefined, { carriers }: Business): SettingEditor {
  function shipping({ boxes = [], default_box, carrier }: GroupDraft): Field[] {
    const boxNames = [...(boxes as (GroupDraft | undefined)[]).map((box) => box?.name), default_box] as (
      string | undefined
    )[];
    return [
      choice('default_box', 'Default box', labelled(boxNames.map((name) => name?.trim())), {
        hint: 'For a parcel whose packer picks none. USPS needs a size.',
      }),
      choice('carrier', 'Carrier', labelled([...carriers.map(({ name }) => name), carrier as string], humanize), {
        heading: 'Labels',
        fallback: humanize(carriers.find(({ usual }) => usual)?.name ?? 'built_in'),
        span: 3,
        hint: 'UPS and EasyPost are listed once the server has their credentials.',
      }),
      choice('units', 'Units on labels', UNITS, { fallback: 'As its country', span: 3 }),
    ];
  }
  const { working_days = ['mon', 'tue', 'wed', 'thu', 'fri'] } = saved ?? {};

  return {
    draft: { ...(asDraft(saved) as GroupDraft), working_days: asTicks(working_days) },
    fields: (draft) => [
      ...(saved ? [] : [NAME]),
      {
        name: 'external',
        label: 'A supplier or a fulfilment service',
        kind: 'flag',
        hint: 'It ships by itself, so its goods get no pick list and no label here. Its address may stay empty.',
      },
      ...CONTACT,
      ...(draft.external ? [] : [...HOURS, BOXES, ...shipping(draft)]),
    ],
    toSetting: (value) => (value.external ? value : { ...value, working_days: ticked(value.working_days) }),
  };
}
