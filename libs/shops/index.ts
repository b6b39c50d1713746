export { type InboundDelivery, inboundDeliverySchema } from './inbound/delivery.ts';
export { Inbound, type Sender } from './inbound/inbound.ts';
export { inboundSources } from './inbound/sources.ts';
export { billingOf, detailsOf } from './order/details.ts';
export { optionsOf, linesAndItems, shareSent, type ShopLine, withTaxInParts } from './order/lines.ts';
export type { PluginFields } from './order/plugin-fields.ts';
export { withPlugins } from './order/plugins.ts';
export { isGiftCard, UNKNOWN_CARD_PART } from './shopify/gift-cards.ts';
export { kindByName } from './shopify/lines.ts';
export { withoutHeldTerms } from './order/terms.ts';
export { fixedShops, type InboundSettings, inboundSettingsShape } from './settings.ts';
export { Shops } from './shops.ts';
export { regionName } from './values/regions.ts';
export { historyOf } from './order/history.ts';
export { isSameOrder, namesOf, withPrefix } from './order/identity.ts';
export { locate, namesIn, ownerOf } from './order/locate.ts';
export { checkShopOrder, type Importable, spellingIn } from './order/importable.ts';
export { compact, type History, type ShopOrder, type ShopStatus, stateFor } from './order/shop-order.ts';
export { linesToPick, priceLine, reconcile, sumOfLines, totalOf } from './order/totals.ts';
export { readShopifyOrder } from './shopify/order.ts';
export {
  parseFinancialStatus,
  parseFulfillmentStatus,
  shopifyDelivers,
  shopifyDiscounts,
  shopifyStatus,
} from './shopify/statuses.ts';
export { BadValue } from './values/bad-value.ts';
export { parseCountry } from './values/countries.ts';
export { type DateConventions, type DateOrder, dateOrderOf, lacksOffset, parseDate } from './values/dates.ts';
export { type DecimalMark, markOf } from './values/decimal.ts';
export { JsonFields } from './values/json-fields.ts';
export { currencyBySign, hasThreeDecimals, parseCurrency, parseMoney, parseWhole } from './values/money.ts';
export { keyword, quote, tidied } from './values/words.ts';
export { readWooOrder } from './woocommerce/order.ts';
export { fractionOf, wholeAddress, wooAddress, wooName, wooRequiresShipping } from './woocommerce/rules.ts';
export { readWooStatus } from './woocommerce/statuses.ts';
export { checkShop } from './check.ts';
export { shopKind, type ShopOptions } from './kind.ts';
export { isFirstShop, isPlatform, type NewShop, PLATFORMS, type Shop, shopType } from './shop.ts';
export { writeBackHook, writeBackOf } from './write-back.ts';
export { redeemedIn } from './woocommerce/plugin-data.ts';
