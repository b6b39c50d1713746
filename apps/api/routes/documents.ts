import { batchKinds, batchLimits, documentKinds, documentNames, type Documents, pdf, zpl } from '#fulfilment';
import { limits, list, type Order, parse, reports } from '#orders';
import { z } from 'zod';
import { sendFile } from '../http/download.ts';
import { whileConnected } from '../http/outgoing.ts';
import { integerParameter, listOf, route, type Route, shipmentQuery } from '../http/route.ts';

const described = {
  pick_list: { name: 'getPickList', summary: 'The pick list, to print' },
  packing_slip: { name: 'getPackingSlip', summary: 'The packing slip, as a PDF without prices' },
  shipping_label: {
    name: 'getShippingLabel',
    summary: 'The live label, as a 4×6 inch page for each parcel, or as ZPL',
  },
  commercial_invoice: {
    name: 'getCommercialInvoice',
    summary: 'The invoice for customs that came with the live label',
  },
  tracking_mail: { name: 'getTrackingMail', summary: 'The mail to the customer, whether or not it was sent' },
};

const orderId = z.string().max(255);
const some = <Item extends z.ZodType>(item: Item): z.ZodOptional<ReturnType<typeof list<Item>>> =>
  list(item, batchLimits.orders)
    .refine(({ length }) => length > 0, reports('blank'))
    .optional();

const batchShape = z
  .strictObject({
    kind: z
      .enum(batchKinds)
      .describe('What many orders can be printed as. `wave` is one list of their goods for each warehouse, by SKU.'),
    order_ids: some(orderId).describe('Of each, the shipments that are due for this kind.'),
    shipments: some(z.strictObject({ order_id: orderId, number: z.int().min(1) })).describe('In place of `order_ids`.'),
  })
  .refine(({ order_ids, shipments }) => order_ids ?? shipments, { ...reports('blank'), path: ['order_ids'] })
  .refine(({ order_ids, shipments }) => !order_ids || !shipments, { ...reports('present'), path: ['order_ids'] });

function download(
  name: string,
  { reference, id }: Order,
  suffix: string,
  file: Buffer,
  { mediaType, extension }: typeof pdf,
): { file: Buffer; headers: Record<string, string> } {
  const known = (reference?.replace(/[^\w-]/g, '').slice(0, 64) || id) + suffix;
  // A mail holds HTML, which must not be shown under the API's origin.
  const disposition = `${extension === 'pdf' ? 'inline' : 'attachment'}; filename="${name}-${known}.${extension}"`;
  return { file, headers: { 'Content-Type': mediaType, 'Content-Disposition': disposition } };
}

export function documentRoutes(documents: Documents): Route[] {
  return [
    route({
      name: 'listDocuments',
      method: 'get',
      path: '/v1/orders/{id}/documents',
      role: 'viewer',
      packers: true,
      summary: "The documents that the order's hooks have made",
      query: shipmentQuery,
      reply: listOf(
        z.object({ name: z.enum(documentNames), shipment: z.int(), media_type: z.string(), url: z.string() }),
      ),
      async handle({ id, query, inTurn, req }) {
        const { order, made } = await inTurn(() => documents.list(id, query.shipment));
        const folder = `${req.baseUrl}/v1/orders/${order.id}/documents`;
        const data = made.map(({ name, shipment, type }) => ({
          name,
          shipment,
          media_type: type.mediaType,
          url: `${folder}/${name}${order.shipments.length > 1 ? `?shipment=${shipment}` : ''}`,
        }));
        return { data, next_cursor: null };
      },
    }),
    route({
      name: 'printDocuments',
      method: 'post',
      path: '/v1/documents',
      role: 'viewer',
      packers: true,
      summary: 'One PDF for many orders or shipments, in the sequence given',
      description:
        'It changes nothing. A 422 names each that lacks the document, as `order_id` and `shipment` in `details.base`. A wave leaves out what is not to be picked, and names it on the sheet.',
      body: batchShape,
      reply: { types: ['application/pdf', zpl.mediaType] },
      handle: ({ body, res, reauthorize }) =>
        sendFile({ res, reauthorize }, async () => {
          const { kind, order_ids = [], shipments } = parse(batchShape, body);
          const wanted = shipments ?? order_ids.map((order_id) => ({ order_id }));
          const { file, type } = await documents.renderMany(kind, wanted, whileConnected(res));
          const time = new Date().toISOString().slice(0, 19).replaceAll(':', '');
          return {
            file,
            headers: {
              'Content-Type': type.mediaType,
              'Content-Disposition': `${type === zpl ? 'attachment' : 'inline'}; filename="${kind}-${time}Z.${type.extension}"`,
            },
          };
        }),
    }),
    route({
      name: 'getReturnLabel',
      method: 'get',
      path: '/v1/orders/{id}/documents/return_label',
      role: 'viewer',
      packers: true,
      summary: "A return's label, unless the return is cancelled",
      query: z.object({ return: integerParameter(1, limits.returns).default(1).describe("The return's number.") }),
      reply: { types: [pdf.mediaType, zpl.mediaType] },
      handle: ({ id, query, res, reauthorize }) =>
        sendFile({ res, reauthorize }, async () => {
          const { order, file, type } = await documents.renderReturnLabel(id, query.return, whileConnected(res));
          return download('return_label', order, `-${query.return}`, file, type);
        }),
    }),
    route({
      name: 'getBoxCodes',
      method: 'get',
      path: '/v1/warehouses/{name}/box-codes',
      role: 'viewer',
      packers: true,
      summary: "A barcode for each of the warehouse's boxes, to scan at the bench",
      reply: { types: ['application/pdf'] },
      handle: ({ req, res, reauthorize }) =>
        sendFile({ res, reauthorize }, async () => ({
          file: await documents.renderBoxCodes(String(req.params.name), whileConnected(res)),
          headers: { 'Content-Type': 'application/pdf', 'Content-Disposition': 'inline; filename="box-codes.pdf"' },
        })),
    }),
    ...documentNames.map((name) => {
      return route({
        ...described[name],
        method: 'get',
        path: `/v1/orders/{id}/documents/${name}`,
        role: 'viewer',
        packers: true,
        query: shipmentQuery,
        reply: { types: [documentKinds[name].mediaType, ...(name === 'shipping_label' ? [zpl.mediaType] : [])] },
        handle: ({ id, query, res, reauthorize }) =>
          sendFile({ res, reauthorize }, async () => {
            const { order, file, type } = await documents.render(id, name, query.shipment, whileConnected(res));
            return download(name, order, order.shipments.length > 1 ? `-${order.shipment}` : '', file, type);
          }),
      });
    }),
  ];
}
