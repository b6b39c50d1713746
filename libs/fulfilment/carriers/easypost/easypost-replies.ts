import { z } from 'zod';

const id = z.string().regex(/^(shp|order)_\w+$/);

const rate = z.object({
  id: z.string(),
  carrier: z.string(),
  service: z.string(),
  rate: z.string().regex(/^\d+(\.\d+)?$/),
  currency: z.string(),
  delivery_days: z.number().nullish(),
});
export type OfferedRate = z.infer<typeof rate>;

const offer = {
  id,
  rates: z.array(rate),
  /** Why a carrier gave no rate. */
  messages: z.array(z.object({ carrier: z.string().nullish(), message: z.unknown() })).nullish(),
};

const step = { status: z.string().nullish(), status_detail: z.string().nullish() };
const tracker = z.object({
  ...step,
  public_url: z.string().nullish(),
  tracking_details: z.array(z.object(step)).nullish(),
});

const shipment = z.object({
  ...offer,
  options: z.object({ cod_amount: z.unknown().optional() }).nullish(),
  tracking_code: z.string().nullish(),
  postage_label: z.object({ label_url: z.string() }).nullish(),
  selected_rate: rate.nullish(),
  refund_status: z.string().nullish(),
  tracker: tracker.nullish(),
  forms: z.array(z.object({ form_type: z.string(), form_url: z.string().nullish() })).nullish(),
});
export type EasyPostParcel = z.infer<typeof shipment>;

/** At EasyPost, a shipment is one parcel and an order is several. Both are read into one shape. */
export const purchaseReply = z.union([
  z
    .object({ ...offer, shipments: z.array(shipment).min(1) })
    .transform(({ shipments, ...rest }) => ({ ...rest, parcels: shipments })),
  shipment.transform((one) => ({ id: one.id, rates: one.rates, messages: one.messages, parcels: [one] })),
]);
export type Purchase = z.infer<typeof purchaseReply>;

export const refundReply = z.object({ refund_status: z.string().nullish() });
export const listReply = z.object({ shipments: z.array(z.unknown()) });

const detail = z.union([
  z.string(),
  z
    .object({ field: z.string().nullish(), message: z.string() })
    .transform(({ field, message }) => `${field ?? ''} ${message}`.trim()),
]);

export const errorReply = z
  .object({
    error: z.object({
      code: z.string(),
      // It can be a list or an object too.
      message: z.unknown().transform((message) => (typeof message === 'string' ? message : JSON.stringify(message))),
      errors: z.array(detail).catch([]),
    }),
  })
  .transform(({ error: { code, message, errors } }) => [{ code, message: [message, ...errors].join(' ') }]);
