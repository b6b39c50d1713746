import { findInbound, type InboundRow, type InboundStatus, type Sql, type StoredInbound } from '#db';
import { isId, type PageQuery } from '#engine';
import { Problem } from '#orders';
import { z } from 'zod';
import { type InboundSource, inboundSources } from './sources.ts';

/** A webhook that a shop or Stripe sent. A `failed` one needs attention. */
export const inboundDeliverySchema = z
  .object({
    id: z.uuid(),
    source: z.enum(inboundSources),
    shop: z.string().nullable().optional().describe("The name of the shop that sent it. Null for Stripe's."),
    topic: z.string(),
    reference: z.string().nullable(),
    order_id: z.uuid().nullable(),
    status: z.enum(['pending', 'applied', 'failed', 'dismissed']),
    error: z.string().nullable(),
    received_at: z.iso.datetime(),
    has_body: z.boolean().optional().describe('False once its body is erased. It can then not be applied.'),
    dismissed_by: z.string().nullable().optional().describe('Who last dismissed it. Null if nobody or Waybill did.'),
    dismissed_at: z.iso.datetime().nullable().optional(),
    restored_by: z.string().nullable().optional().describe('Who undid that dismissal, by applying it again.'),
    restored_at: z.iso.datetime().nullable().optional(),
  })
  .meta({ id: 'InboundDelivery', description: 'A webhook that a shop or a payment service sent to Waybill.' });
export type InboundDelivery = z.infer<typeof inboundDeliverySchema>;

export interface InboundFilter extends PageQuery {
  status?: InboundStatus;
  order_id?: string;
  shop?: string;
}

export async function findDelivery(sql: Sql, id: string): Promise<StoredInbound> {
  const delivery = isId(id) ? await findInbound(sql, id) : undefined;
  if (!delivery) throw Problem.notFound('delivery');
  return delivery;
}

export const senderOf = ({ shop, source }: InboundRow): string => shop ?? source;

/** Who dismissed the delivery, unless that was undone. Waybill never applies such a delivery by itself. */
export const dismisserOf = ({ dismissed_by, restored_at }: InboundRow): string | null =>
  restored_at ? null : dismissed_by;

export function presentDelivery(row: InboundRow): InboundDelivery {
  return {
    ...row,
    source: row.source as InboundSource,
    received_at: row.received_at.toISOString(),
    dismissed_at: row.dismissed_at?.toISOString() ?? null,
    restored_at: row.restored_at?.toISOString() ?? null,
  };
}
