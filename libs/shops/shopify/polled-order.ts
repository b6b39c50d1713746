import { PermanentFailure } from '#engine';
import { GRAMS_IN } from '#fulfilment';
import { allOf, type Page, PAGE_INFO, type ShopifyClient } from './client.ts';
import { numberIn } from './gid.ts';
import { isGiftCard } from './gift-cards.ts';
import { type Fulfillment, OrderReader } from './open-work.ts';

const MONEY = '{ shopMoney { amount } }';
const BOTH = '{ shopMoney { amount } presentmentMoney { amount } }';
const ADDRESS = '{ name company address1 address2 city province provinceCode zip countryCodeV2 phone }';
const SERVICE = 'fulfillmentService { type }';
const LINES = `lineItems(first: 40, after: $after) {
  ${PAGE_INFO}
  nodes {
    id name sku variantTitle quantity currentQuantity unfulfilledQuantity requiresShipping isGiftCard
    ${SERVICE} weight { unit value } customAttributes { key value }
    originalUnitPriceSet ${MONEY} totalDiscountSet ${MONEY} taxLines { priceSet ${MONEY} }
  }
}`;
/** The webhook's name for each amount, and the API's. */
const AMOUNTS = {
  subtotal_price: 'subtotalPriceSet',
  total_discounts: 'totalDiscountsSet',
  total_tax: 'totalTaxSet',
  total_price: 'totalPriceSet',
  current_subtotal_price: 'currentSubtotalPriceSet',
  current_total_discounts: 'currentTotalDiscountsSet',
  current_total_tax: 'currentTotalTaxSet',
  current_total_price: 'currentTotalPriceSet',
} as const;
const OTHER_AMOUNTS = [
  'totalShippingPriceSet',
  'totalOutstandingSet',
  'totalReceivedSet',
  'totalRefundedSet',
  'totalRefundedShippingSet',
] as const;

const ORDER = `query PolledOrder($id: ID!, $after: String) {
  order(id: $id) {
    id name email phone note tags sourceName currencyCode presentmentCurrencyCode taxesIncluded
    createdAt updatedAt cancelledAt closedAt
    displayFinancialStatus displayFulfillmentStatus paymentGatewayNames paymentTerms { paymentTermsName }
    transactionsCount { count }
    customAttributes { key value } shippingAddress ${ADDRESS} billingAddress ${ADDRESS}
    ${[...Object.values(AMOUNTS), ...OTHER_AMOUNTS].map((name) => `${name} ${BOTH}`).join(' ')}
    shippingLines(first: 10, includeRemovals: true) { nodes { title isRemoved originalPriceSet ${MONEY} taxLines { priceSet ${MONEY} } } }
    fulfillments { id status createdAt trackingInfo { number company } }
    ${LINES}
  }
}`;
const MORE_LINES = `query PolledLines($id: ID!, $after: String) { order(id: $id) { ${LINES} } }`;
const TRANSACTIONS = `query PolledTransactions($id: ID!) {
  order(id: $id) { transactions(first: 250) { kind status gateway amountSet ${BOTH} } }
}`;

type Transaction = Record<'kind' | 'status', string> & { gateway: string | null; amountSet: Money };
type Money = { shopMoney: { amount: string }; presentmentMoney?: { amount: string } } | null;
type Attributes = { key: string; value: string | null }[];
type Taxed = { taxLines: { priceSet: Money }[] };
type Address = Record<string, string | null> | null;

interface Fulfilment extends Fulfillment {
  createdAt: string;
  trackingInfo: Record<'number' | 'company', string | null>[];
}

interface LineItem extends Taxed, Record<'quantity' | 'currentQuantity' | 'unfulfilledQuantity', number> {
  [field: string]: unknown;
  fulfillmentService?: { type: string } | null;
  weight: { unit: string; value: number } | null;
  customAttributes: Attributes;
  originalUnitPriceSet: Money;
  totalDiscountSet: Money;
}

interface Order extends Record<(typeof AMOUNTS)[keyof typeof AMOUNTS] | (typeof OTHER_AMOUNTS)[number], Money> {
  [field: string]: unknown;
  tags: string[];
  paymentGatewayNames: string[];
  transactionsCount: { count: number } | null;
  customAttributes: Attributes;
  shippingAddress: Address;
  billingAddress: Address;
  shippingLines: { nodes: (Taxed & { title: string; isRemoved: boolean; originalPriceSet: Money })[] };
  fulfillments: Fulfilment[];
  lineItems: Page<LineItem>;
}

const GRAMS: Record<string, number> = { GRAMS: 1, KILOGRAMS: 1000, OUNCES: GRAMS_IN.ounce, POUNDS: GRAMS_IN.pound };

const amountOf = (money: Money): string | undefined => money?.shopMoney.amount;
const inSet = (money: Money) => ({ shop_money: money?.shopMoney, presentment_money: money?.presentmentMoney });
const taxesOf = ({ taxLines }: Taxed) => taxLines.map(({ priceSet }) => ({ price: amountOf(priceSet) }));
const named = (attributes: Attributes) => attributes.map(({ key: name, value }) => ({ name, value }));

const ACCESS = 'query Access { currentAppInstallation { accessScopes { handle } } }';
const scopesOfClients = new WeakMap<ShopifyClient, string[]>();

export async function scopesOf(client: ShopifyClient, signal: AbortSignal): Promise<string[]> {
  type Access = { currentAppInstallation: { accessScopes: { handle: string }[] } };
  const { accessScopes } = (await client.query<Access>(ACCESS, {}, signal)).currentAppInstallation;
  const scopes = accessScopes.map(({ handle }) => handle);
  scopesOfClients.set(client, scopes);
  return scopes;
}

/** Reads an order, and returns it in the shape of a webhook's body, so that `readShopifyOrder` serves both. */
export async function fetchOrder(client: ShopifyClient, id: string, signal: AbortSignal): Promise<object | null> {
  const scopes = scopesOfClients.get(client) ?? (await scopesOf(client, signal));
  const seesServices = scopes.some((scope) => /^(read|write)_(products|fulfillments)$/.test(scope));
  const ask = (query: string, after: string | null) =>
    client.query<{ order: Order | null }>(seesServices ? query : query.replace(SERVICE, ''), { id, after }, signal);
  const { order } = await ask(ORDER, null);
  if (!order) return null;
  const moreLines = async (after: string | null) => ((await ask(MORE_LINES, after)).order as Order).lineItems;
  const lines = await allOf(moreLines, order.lineItems);
  const fulfillments = order.fulfillments.filter(({ status }) => status === 'SUCCESS');
  const presented = (money: Money) => ({ ...money?.presentmentMoney, currency: order.presentmentCurrencyCode });
  const transactions = (await transactionsOf(client, order, id, signal)).map(
    ({ kind, status, gateway, amountSet }) => ({
      kind: kind.toLowerCase(),
      status: status.toLowerCase(),
      gateway,
      ...presented(amountSet),
    }),
  );
  const refunds = transactions.filter(({ kind }) => kind === 'refund');
  return {
    admin_graphql_api_id: id,
    name: order.name,
    email: order.email,
    phone: order.phone,
    note: order.note,
    note_attributes: named(order.customAttributes),
    tags: order.tags.join(', '),
    source_name: order.sourceName,
    currency: order.currencyCode,
    taxes_included: order.taxesIncluded,
    created_at: order.createdAt,
    updated_at: order.updatedAt,
    cancelled_at: order.cancelledAt,
    closed_at: order.closedAt,
    financial_status: order.displayFinancialStatus,
    fulfillment_status: order.displayFulfillmentStatus,
    payment_gateway_names: order.paymentGatewayNames,
    payment_terms: order.paymentTerms,
    transactions,
    shipping_address: addressOf(order.shippingAddress),
    billing_address: addressOf(order.billingAddress),
    ...Object.fromEntries(Object.entries(AMOUNTS).map(([name, field]) => [name, amountOf(order[field])])),
    total_price_set: inSet(order.totalPriceSet),
    current_total_price_set: inSet(order.currentTotalPriceSet),
    received: presented(order.totalReceivedSet),
    outstanding: presented(order.totalOutstandingSet),
    total_shipping_price_set: inSet(order.totalShippingPriceSet),
    shipping_lines: order.shippingLines.nodes.map((line) => ({
      title: line.title,
      is_removed: line.isRemoved,
      price: amountOf(line.originalPriceSet),
      tax_lines: taxesOf(line),
    })),
    refunds: [
      {
        transactions: refunds.length > 0 ? refunds : [{ kind: 'refund', ...presented(order.totalRefundedSet) }],
        refund_shipping_lines: [{ subtotal_amount_set: inSet(order.totalRefundedShippingSet) }],
      },
    ],
    fulfillments: await withTracking(new OrderReader(client, id, signal), fulfillments),
    line_items: lines.map((line) => lineOf(line, fulfillments.length > 0)),
  };
}

/**
 * Only the transactions show a gift card's part, or a refund that is pending or has failed. They take a request, so
 * they are not fetched for an order with one ordinary payment.
 */
async function transactionsOf(
  client: ShopifyClient,
  order: Order,
  id: string,
  signal: AbortSignal,
): Promise<Transaction[]> {
  if ((order.transactionsCount?.count ?? 0) < 2 && !order.paymentGatewayNames.some(isGiftCard)) return [];
  try {
    const reply = await client.query<{ order: { transactions: Transaction[] | null } | null }>(
      TRANSACTIONS,
      { id },
      signal,
    );
    return reply.order?.transactions ?? [];
  } catch (error) {
    // If Shopify refuses the transactions, the order is read from its totals alone.
    if (error instanceof PermanentFailure) return [];
    throw error;
  }
}

function lineOf(line: LineItem, hasFulfilments: boolean): object {
  const { weight, currentQuantity, unfulfilledQuantity } = line;
  return {
    admin_graphql_api_id: line.id,
    name: line.name,
    sku: line.sku,
    variant_title: line.variantTitle,
    quantity: line.quantity,
    current_quantity: currentQuantity,
    fulfillable_quantity: unfulfilledQuantity,
    fulfillment_status: hasFulfilments && unfulfilledQuantity < currentQuantity ? 'partial' : null,
    requires_shipping: line.requiresShipping,
    gift_card: line.isGiftCard,
    fulfillment_service: line.fulfillmentService?.type.toLowerCase(),
    grams: weight && Math.round(weight.value * (GRAMS[weight.unit] ?? 0)),
    properties: named(line.customAttributes),
    price: amountOf(line.originalUnitPriceSet),
    total_discount: amountOf(line.totalDiscountSet),
    tax_lines: taxesOf(line),
  };
}

/**
 * The fulfilments with their tracking numbers. A fulfilment's lines take a request, so they are fetched only if the
 * order has several fulfilments.
 */
async function withTracking(reader: OrderReader, fulfillments: Fulfilment[]): Promise<object[]> {
  const all = [];
  for (const one of fulfillments) {
    const [tracking] = one.trackingInfo;
    const lines = tracking?.number && fulfillments.length > 1 ? await reader.unitsIn([one]) : undefined;
    all.push({
      created_at: one.createdAt,
      tracking_number: tracking?.number,
      tracking_company: tracking?.company,
      line_ids: lines && [...lines.keys()].map(numberIn),
    });
  }
  return all;
}

function addressOf(address: Address): object | null {
  const { provinceCode: province_code, countryCodeV2: country_code, ...rest } = address ?? {};
  return address && { ...rest, province_code, country_code };
}
