import type { Warehouse } from '#client';
import { humanize } from '../format/words.ts';
import type { Field, GroupDraft } from '../forms/field.ts';
import { ADDRESS } from '../orders/order-fields.ts';
import type { Business } from './queries.ts';
import { asDraft, asTicks, asChoices, NAME, ticked, ticks } from './setting-draft.ts';
import type { SettingEditor } from './setting-form.tsx';

const DAYS = { mon: 'Mon', tue: 'Tue', wed: 'Wed', thu: 'Thu', fri: 'Fri', sat: 'Sat', sun: 'Sun' };

const CONTACT: Field[] = [
  {
    name: 'address',
    label: 'Address',
    kind: 'group',
    required: true,
    hint: 'Labels and packing slips show it as the sender, and returns go to it.',
    // The server judges the country too, so that a refusal has every reason at once.
    fields: ADDRESS.fields.map((field) => ({
      ...field,
      kind: 'text',
      label: field.label.replace('Recipient', 'Name'),
    })),
  },
  { name: 'phone', label: 'Phone', kind: 'text', span: 3, hint: 'Carriers ask for one.' },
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
  { name: 'ready_at', label: 'First pickup time', kind: 'text', fallback: '09:00', span: 2 },
  {
    name: 'cut_off_at',
    label: 'Cut-off time',
    kind: 'text',
    fallback: '15:00',
    span: 2,
    hint: 'A later parcel leaves on the next working day.',
  },
  { name: 'close_at', label: 'Closing time', kind: 'text', fallback: '17:00', span: 2 },
  ticks('working_days', 'Working days', DAYS, 1),
  { name: 'holidays', label: 'Holidays', kind: 'list', item: { name: 'day', label: 'Holiday', kind: 'date' } },
];

const BOXES: Field = {
  name: 'boxes',
  label: 'Boxes',
  kind: 'list',
  hint: 'A packer picks one, or scans BOX- and its name, and the carrier gets its outer size.',
  item: {
    name: 'box',
    label: 'Box',
    kind: 'group',
    required: true,
    fields: [
      { name: 'name', label: 'Box name', kind: 'text', required: true, span: 2 },
      { name: 'length_mm', label: 'Length (mm)', kind: 'number', required: true, span: 1 },
      { name: 'width_mm', label: 'Width (mm)', kind: 'number', required: true, span: 1 },
      { name: 'height_mm', label: 'Height (mm)', kind: 'number', required: true, span: 1 },
      { name: 'weight_grams', label: 'Weight (g)', kind: 'number', span: 1 },
    ],
  },
};

export function warehouseEditor(saved: Warehouse | undefined, { carriers }: Business): SettingEditor {
  const shipping = ({ boxes = [], default_box, carrier }: GroupDraft): Field[] => [
    {
      name: 'default_box',
      label: 'Default box',
      kind: 'choice',
      choices: asChoices(
        [...(boxes as (GroupDraft | undefined)[]).map((box) => box?.name), default_box].map((name) =>
          (name as string | undefined)?.trim(),
        ),
      ),
      hint: 'For a parcel whose packer picks none. USPS needs a size.',
    },
    {
      heading: 'Labels',
      name: 'carrier',
      label: 'Carrier',
      kind: 'choice',
      choices: asChoices([...carriers.map(({ name }) => name), carrier as string]).map(({ value }) => ({
        value,
        label: humanize(value),
      })),
      fallback: humanize(carriers.find(({ usual }) => usual)?.name ?? 'built_in'),
      span: 3,
      hint: 'UPS and EasyPost are listed once the server has their credentials.',
    },
    {
      name: 'units',
      label: 'Units',
      kind: 'choice',
      choices: [
        { value: 'metric', label: 'Kilograms and centimetres' },
        { value: 'imperial', label: 'Pounds and inches' },
      ],
      fallback: 'As its country',
      span: 3,
    },
  ];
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
