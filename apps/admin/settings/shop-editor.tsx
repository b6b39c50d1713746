import type { Json, JsonObject, Shop } from '#client';
import { humanize } from '../format/words.ts';
import type { Field, GroupDraft, Input, Objection } from '../forms/field.ts';
import { TERMS } from '../orders/order-fields.ts';
import { Previews } from './previews.tsx';
import { type Business, canShip } from './queries.ts';
import { asDraft, asTicks, choice, labelled, NAME, number, rows, text, ticked, ticks } from './setting-draft.ts';
import type { SettingEditor } from './setting-form.tsx';

export const PLATFORMS = { shopify: 'Shopify', woocommerce: 'WooCommerce', own: 'Your own checkout, or files' };

const secret = (name: string, label: string): Input => ({ name, label, kind: 'secret', span: 3 });

const CONNECTIONS = {
  shopify: {
    example: 'https://name.myshopify.com',
    source:
      'In Shopify’s Dev Dashboard, make an app with the scopes read_orders, read_payment_terms, read_products and write_merchant_managed_fulfillment_orders, and install it on your store. Give its client ID and secret, or else an older app’s access token.',
    credentials: [
      secret('client_id', 'Client ID'),
      secret('client_secret', 'Client secret'),
      secret('access_token', 'Access token'),
    ],
    signer: 'Your app’s client secret signs its webhooks, so give that.',
  },
  woocommerce: {
    example: 'https://shop.example.com',
    source: 'In WooCommerce, under Settings, Advanced, REST API, add a key with Read/Write access.',
    credentials: [secret('consumer_key', 'Consumer key'), secret('consumer_secret', 'Consumer secret')],
    signer: 'Make up a long one without &, and give each webhook the same.',
  },
};

const BRAND: Field = {
  name: 'brand',
  label: 'Brand',
  kind: 'group',
  hint: 'What customers see on its mail and packing slips.',
  fields: [
    text('name', 'Brand name'),
    text('mail_from', 'Sender', { span: 3, hint: 'An address that your mail server may send from.' }),
    text('reply_to', 'Reply address', { span: 3, hint: 'If answers should not go to the sender.' }),
    { name: 'footer', label: 'Footer', kind: 'paragraph' },
    { name: 'logo', label: 'Logo', kind: 'picture', hint: 'A PNG or JPEG of at most 256 KB and 1,500 pixels a side.' },
  ],
};

const { prepaid, ...UNPAID } = TERMS;
const ORDER_OPTIONS: Field[] = [
  choice(
    'tracking_mail',
    'Who tells the customer of a parcel',
    { waybill: 'Waybill', shop: 'The shop' },
    { heading: 'Orders', fallback: 'Waybill', span: 2 },
  ),
  number('poll_every_seconds', 'Seconds between looks', {
    fallback: 30,
    span: 2,
    hint: 'For new orders. 0 means never.',
  }),
  number('poll_back_days', 'Days to fetch at first', { fallback: 30, span: 2 }),
  ticks('hold_unpaid', 'Wait for the money of orders that are', UNPAID, 2),
];

/** The API has these as objects, and the form as rows. */
const MAPS = ['locations', 'statuses', 'plugin_fields'] as const;
type Row = { key: string; value: string };

const HALF = { required: true, span: 3 } as const;
const pair = (key: string, value: string, labels: Record<string, string>): Field[] => [
  text('key', key, HALF),
  choice('value', value, labels, HALF),
];

const MEANINGS = labelled(['pending', 'on-hold', 'processing', 'completed', 'cancelled', 'refunded'], humanize);
const STATUSES = rows(
  'statuses',
  'Statuses of its own',
  'What each status that a plugin adds means.',
  pair('Status', 'Means', MEANINGS),
);
const FIELD_MEANINGS = labelled(['pickup_point', 'gift_recipient', 'gift_card', 'not_picked', 'ignore'], humanize);
const PLUGIN_FIELDS = rows(
  'plugin_fields',
  'Fields of its plugins',
  'The common plugins’ are known already.',
  pair('Field', 'Stands for', FIELD_MEANINGS),
);

function connection({ example, source, credentials, signer }: (typeof CONNECTIONS)['shopify'], saved?: Shop): Field[] {
  const has = (name: string): boolean => saved?.secrets.includes(name) ?? false;
  return [
    text('url', 'Shop address', {
      heading: 'Connection',
      hint: `Such as ${example}. With it and the credentials, Waybill fetches orders and reports parcels.`,
    }),
    {
      name: 'credentials',
      label: 'Credentials',
      kind: 'group',
      hint: has('credentials') ? 'They are set, and are never shown. Leave these empty to keep them.' : source,
      fields: credentials,
    },
    {
      ...secret('webhook_secret', 'Webhook secret'),
      hint: has('webhook_secret')
        ? 'It is set, and is never shown. Leave this empty to keep it.'
        : `Only for webhooks, which bring orders at once. ${signer}`,
    },
    ...(has('webhook_secret')
      ? [{ name: 'no_webhooks', label: 'Remove the webhook secret', kind: 'flag' } as const]
      : []),
  ];
}

export function shopEditor(saved: Shop | undefined, { warehouses }: Business): SettingEditor {
  const inUse = [saved?.warehouse, ...Object.values(saved?.locations ?? {})];
  const choices = labelled(warehouses.map(({ name, enabled }) => (enabled || inUse.includes(name) ? name : undefined)));
  const locations = rows(
    'locations',
    'Locations',
    'Goods that Shopify assigns to one of these locations ship from its warehouse.',
    pair('Location’s name in Shopify', 'Warehouse', choices),
  );
  const asRows = (map = {}): Row[] => Object.entries<string>(map).map(([key, value]) => ({ key, value }));

  function fields(draft: GroupDraft): Field[] {
    const { platform } = saved ?? draft;
    const isKnown = platform === 'shopify' || platform === 'woocommerce';
    return [
      ...(saved ? [] : [NAME, choice('platform', 'Platform', PLATFORMS, HALF)]),
      choice('warehouse', 'Ships from', choices, { fallback: 'main', span: 3 }),
      text('reference_prefix', 'Prefix', {
        span: 3,
        hint: 'Such as TEA-. Staff see it before the shop’s order numbers, and customers do not.',
      }),
      ...(isKnown ? connection(CONNECTIONS[platform], saved) : []),
      ...(isKnown ? [...ORDER_OPTIONS, platform === 'shopify' ? locations : STATUSES, PLUGIN_FIELDS] : []),
      BRAND,
    ];
  }

  return {
    draft: saved
      ? {
          ...(asDraft(saved) as GroupDraft),
          hold_unpaid: asTicks(saved.hold_unpaid),
          ...Object.fromEntries(MAPS.map((name) => [name, asRows(saved[name])])),
        }
      : { warehouse: warehouses.find(canShip)?.name },
    fields,
    check: (value) => MAPS.flatMap((name) => objectionsToRows(name, value[name])),
    toSetting({ hold_unpaid, ...value }) {
      const terms = ticked(hold_unpaid);
      const maps = MAPS.filter((name) => value[name]).map((name) => [
        name,
        Object.fromEntries((value[name] as Row[]).map((row) => [row.key, row.value])),
      ]);
      return { ...value, ...(Object.fromEntries(maps) as JsonObject), ...(terms.length > 0 && { hold_unpaid: terms }) };
    },
    toPatch: ({ no_webhooks, ...patch }) => ({
      ...(no_webhooks === true && { webhook_secret: null }),
      // Credentials are of no use without the address.
      ...(patch.url === null && { credentials: null }),
      ...patch,
    }),
    outcome: ({ brand = {}, warehouse }) => <Previews of={{ brand, warehouse } as object} />,
  };
}

/** Refuses half-filled and repeated rows. They vanish when the rows become an object, so the server cannot. */
function objectionsToRows(name: string, list: Json = []): Objection[] {
  return (list as Partial<Row>[]).flatMap(({ key, value }, index, all): Objection[] => {
    const isRepeated = all.findIndex((other) => other.key === key) < index;
    return [
      ...(key && !isRepeated
        ? []
        : [[`${name}[${index}].key`, key ? 'is listed already' : 'can’t be blank'] as Objection]),
      ...(value ? [] : [[`${name}[${index}].value`, 'can’t be blank'] as Objection]),
    ];
  });
}
