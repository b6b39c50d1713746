import { Documents } from '#fulfilment';
import { shopType } from '#shops';
import type { Route } from '../http/route.ts';
import type { Services } from '../services.ts';
import { benchRoutes } from './benches.ts';
import { carrierRoutes } from './carriers.ts';
import { commandRoutes } from './commands.ts';
import { documentRoutes } from './documents.ts';
import { eventRoutes } from './events.ts';
import { healthRoutes } from './health.ts';
import { hookRoutes } from './hooks.ts';
import { importRoutes } from './imports.ts';
import { inboundRoutes } from './inbound.ts';
import { journalRoutes } from './journal.ts';
import { keyRoutes } from './keys.ts';
import { ledgerRoutes } from './ledger.ts';
import { logRoutes } from './log.ts';
import { metricsRoutes } from './metrics.ts';
import { orderRoutes } from './orders.ts';
import { overviewRoutes } from './overview.ts';
import { previewRoutes } from './previews.ts';
import { resourceRoutes } from './resources.ts';
import { ruleRoutes } from './rules.ts';
import { shopRoutes } from './shops.ts';
import { signInRoutes } from './sign-in.ts';
import { staffRoutes } from './staff.ts';
import { shipmentRoutes } from './shipments.ts';
import { transitionRoutes } from './transitions.ts';
import { warehouseRoutes } from './warehouses.ts';
import { webhookDeliveryRoutes, webhookEndpointRoutes } from './webhooks.ts';
import { workflowRoutes } from './workflows.ts';

/** Hands each group the parts that it uses. Express tries the routes in this order, so the busiest come first. */
export function allRoutes(services: Services): Route[] {
  const { engine, business, fulfilment, shops, inbound, keys, webhooks, metrics, draining } = services;
  const documents = new Documents(engine, fulfilment.printers, fulfilment.settings, business, fulfilment.brands);
  return [
    transitionRoutes(engine),
    orderRoutes(engine.orders),
    commandRoutes(engine.orders, engine.workflows.all),
    shipmentRoutes(engine.shipments),
    eventRoutes(engine, draining),
    overviewRoutes(engine),
    logRoutes(engine),
    hookRoutes(engine.hooks, engine.store),
    documentRoutes(documents),
    benchRoutes(engine.database.pool),
    carrierRoutes(engine, fulfilment.carriers),
    ledgerRoutes(engine.database),
    journalRoutes(engine.database.pool),
    workflowRoutes(engine.workflows, engine.hookSet),
    inboundRoutes(inbound),
    importRoutes(engine, shops, draining),
    shopRoutes(shops),
    resourceRoutes(shopType, business.shops, { role: 'viewer', packers: true }),
    warehouseRoutes(business.warehouses, fulfilment.carriers),
    previewRoutes(fulfilment, documents, business),
    ruleRoutes(engine, business.rules),
    keyRoutes(keys),
    staffRoutes(services.staff),
    signInRoutes(services.sessions, engine.logger),
    webhookEndpointRoutes(webhooks.endpoints),
    webhookDeliveryRoutes(webhooks.deliveries),
    healthRoutes(engine.database, draining),
    metricsRoutes(metrics),
  ].flat();
}
