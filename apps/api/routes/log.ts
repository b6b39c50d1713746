import { orderSchema } from '#orders';
import { type Engine, verificationSchema } from '#engine';
import { dryRunQuery, route, type Route } from '../http/route.ts';

export function logRoutes(engine: Pick<Engine, 'orders'>): Route[] {
  return [
    route({
      name: 'verifyOrder',
      method: 'get',
      path: '/v1/orders/{id}/verify',
      role: 'viewer',
      packers: true,
      summary: "Whether an order's history is as it was written",
      reply: verificationSchema,
      handle: ({ id, inTurn }) => inTurn(() => engine.orders.verify(id)),
    }),
    route({
      name: 'eraseOrder',
      method: 'post',
      path: '/v1/orders/{id}/erase',
      role: 'admin',
      summary: "Erase a finished order's personal data",
      description: 'It cannot be undone. The log still verifies, and the ledger keeps its entries.',
      query: dryRunQuery,
      reply: orderSchema,
      handle: ({ id, call }) => engine.orders.erase(id, call),
    }),
  ];
}
