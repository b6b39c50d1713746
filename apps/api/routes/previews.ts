import {
  type Brand,
  brandShape,
  type Documents,
  type Fulfilment,
  mailPreviewSchema,
  previewMail,
  sampleOrder,
} from '#fulfilment';
import { type Order, parse, Problem, settingNameShape } from '#orders';
import { Errors } from '#validation';
import { z } from 'zod';
import type { BusinessSettings } from '../business.ts';
import { sendFile } from '../http/download.ts';
import { whileConnected } from '../http/outgoing.ts';
import { route, type Route } from '../http/route.ts';

const previewShape = z.strictObject({
  shop: settingNameShape.optional().describe('A saved shop, whose brand is shown.'),
  warehouse: settingNameShape.optional().describe("Whose address the slip has. By default, the shop's."),
  brand: brandShape.optional().describe("A brand to show in place of the shop's. It is checked, and not saved."),
});

export function previewRoutes(
  { brands, settings }: Fulfilment,
  documents: Documents,
  { shops, warehouses }: BusinessSettings,
): Route[] {
  async function read(body: unknown): Promise<[sample: Order, brand?: Brand]> {
    const { shop = null, warehouse, brand } = parse(previewShape, body, new Errors({}, { model: 'shop<order' }));
    const saved = shop ? await shops.find(shop) : undefined;
    if (shop && !saved) throw Problem.notFound('shop');
    if (warehouse && !(await warehouses.find(warehouse))) throw Problem.notFound('warehouse');
    return [sampleOrder(shop, warehouse ?? saved?.warehouse), brand ?? brands.cached({ shop })];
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
      handle: async ({ body }) => previewMail(settings.mail, ...(await read(body))),
    }),
    route({
      ...common,
      name: 'previewPackingSlip',
      path: '/v1/previews/packing_slip',
      summary: "A shop's packing slip, for a sample order",
      reply: { types: ['application/pdf'] },
      handle: ({ body, res, reauthorize }) =>
        sendFile({ res, reauthorize }, async () => {
          const [sample, brand] = await read(body);
          const file = await documents.previewSlip(sample, brand, whileConnected(res));
          return {
            file,
            headers: { 'Content-Type': 'application/pdf', 'Content-Disposition': 'inline; filename="sample-slip.pdf"' },
          };
        }),
    }),
  ];
}
