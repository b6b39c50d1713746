import type { Client, Order } from '#client';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { orderName } from '../format/words.ts';
import { useSession } from '../session/session.ts';

/** A link to an order of which only the id is at hand. It shows the reference once that has been looked up. */
export function OrderLink({ id }: { id: string }): ReactNode {
  const { client } = useSession();
  const { data: reference } = useQuery({
    queryKey: ['reference', id],
    queryFn: () => referenceOf(client, id),
    staleTime: Infinity,
  });
  return (
    <Link href={`/orders/${id}`} className="reference">
      {orderName({ id, reference })}
    </Link>
  );
}

const IDS_PER_REQUEST = 100;
let gathering: { ids: string[]; orders: Promise<Order[]> } | undefined;

/** The links that are drawn together share one request. */
async function referenceOf(client: Client, id: string): Promise<string | null> {
  if (!gathering || gathering.ids.length === IDS_PER_REQUEST) {
    const ids: string[] = [];
    const orders = Promise.resolve().then(() => {
      gathering = undefined;
      return client.orders.list({ ids }).all();
    });
    gathering = { ids, orders };
  }
  gathering.ids.push(id);
  return (await gathering.orders).find((order) => order.id === id)?.reference ?? null;
}
