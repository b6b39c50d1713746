import { type Brand, brandShape, type Fulfilment, mailPreviewSchema, previewMail, previewSlip } from '#fulfilment';
import { parse, Problem, settingNameShape } from '#orders';
import { Errors } from '#validation';
import { z } from 'zod';
import type { BusinessSettings } from '../business.ts';
import { sendFile } from '../http/download.ts';
import { whileConnected } from '../http/outgoing.ts';
import { route, type Route } from '../http/route.ts';

const previewShape = z.strictObject({
  shop: settingNameShape.optional().describe('A saved shop, whose brand is shown.'),
  brand: brandShape.optional().describe("A brand to show in place of the shop's. It is checked, and not saved."),
});

export function previewRoutes(fulfilment: Fulfilment, shops: BusinessSettings['shops']): Route[] {
  async function read(body: unknown): Promise<[shop: string | null, brand?: Brand]> {
    const { shop = null, brand } = parse(previewShape, body, new Errors({}, { model: 'shop<order' }));
    const saved = await fulfilment.brands.of({ shop });
    if (shop && !saved && !shops.current.has(shop)) throw Problem.notFound('shop');
    return [shop, brand ?? saved];
  }
  const common = { method: 'post', role: 'admin', body: previewShape, mayLackBody: true } as const;

  return [
    route({
      ...common,
      name: 'previewMail',
      path: '/v1/previews/mail',
      summary: "A shop's tracking mail, for a sample order",
      description: 'It sends nothing.',
      reply: mailPreviewSchema,
      handle: async ({ body }) => previewMail(fulfilment, ...(await read(body))),
    }),
    route({
      ...common,
      name: 'previewPackingSlip',
      path: '/v1/previews/packing_slip',
      summary: "A shop's packing slip, for a sample order",
      reply: { types: ['application/pdf'] },
      handle: ({ body, res, reauthorize, inTurn }) =>
        sendFile({ res, reauthorize }, async () => {
          const [shop, brand] = await read(body);
          const file = await inTurn(() => previewSlip(fulfilment, shop, brand, whileConnected(res)));
          return { file, headers: { 'Content-Type': 'application/pdf' } };
        }),
    }),
  ];
}
