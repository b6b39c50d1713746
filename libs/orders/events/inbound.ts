import type { Data } from '#state-machine';
import { defineEvent, type Entry } from '../model/event.ts';
import type { NextRecord } from '../model/record.ts';

/** Further keys hold what the shop said of the order. `libs/shops` compares the next delivery with them. */
type Delivered = { delivery_id: string; shop_id?: string; shop?: string; shop_number?: string } & Data;

function foldDelivery(record: NextRecord, { type, data }: Entry<Delivered>): void {
  const { contents, progress } = record;
  const { delivery_id, shop_id = progress.shop_id, shop, shop_number = contents.shop_number } = data;
  if (shop) record.contents = { ...contents, shop, shop_number };
  const others = progress.failed_deliveries?.filter((id) => id !== delivery_id);
  progress.failed_deliveries = type === 'inbound.failed' ? [...(others ?? []), delivery_id] : others;
  progress.shop_id = shop_id;
}

export const inboundEvents = {
  'inbound.failed': defineEvent<Delivered, object>({ title: 'Delivery not applied', fold: foldDelivery }),
  'inbound.applied': defineEvent<Delivered, object>({ title: 'Delivery applied', fold: foldDelivery }),
  'inbound.dismissed': defineEvent<Delivered>({ title: 'Delivery dismissed', fold: foldDelivery }),
};
