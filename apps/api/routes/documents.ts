import { batchKinds, batchLimits, documentKinds, documentNames, type Documents, zpl } from '#fulfilment';
import { list, parse, reports } from '#orders';
import { z } from 'zod';
import { sendFile } from '../http/download.ts';
import { whileConnected } from '../http/outgoing.ts';
import { listOf, route, type Route, shipmentQuery } from '../http/route.ts';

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

const batchShape = z.strictObject({
  kind: z
    .enum(batchKinds)
    .describe('What many orders can be printed as. `wave` is one list of all their goods, by SKU.'),
  order_ids: list(z.string().max(255), batchLimits.orders).refine(({ length }) => length > 0, reports('blank')),
});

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
      summary: 'One PDF for many orders, in the sequence given',
      description:
        'It changes nothing. A 422 names each order that lacks the document, as `order_id` in `details.base`.',
      body: batchShape,
      reply: { types: ['application/pdf', zpl.mediaType] },
      handle: ({ body, res, reauthorize }) =>
        sendFile({ res, reauthorize }, async () => {
          const { kind, order_ids } = parse(batchShape, body);
          const { file, type } = await documents.renderMany(kind, order_ids, whileConnected(res));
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
            const { mediaType, extension } = type;
            const suffix = order.shipments.length > 1 ? `-${order.shipment}` : '';
            const known = (order.reference?.replace(/[^\w-]/g, '').slice(0, 64) || order.id) + suffix;
            // A mail holds HTML, which must not be shown under the API's origin.
            const disposition = `${extension === 'pdf' ? 'inline' : 'attachment'}; filename="${name}-${known}.${extension}"`;
            return { file, headers: { 'Content-Type': mediaType, 'Content-Disposition': disposition } };
          }),
      });
    }),
  ];
}
