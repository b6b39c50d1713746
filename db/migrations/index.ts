import { access } from './access.ts';
import { awaitedBy } from './awaited-by.ts';
import { benches } from './benches.ts';
import { claimHooks2 } from './claim-hooks-2.ts';
import { damagedOrders } from './damaged-orders.ts';
import { dismissals } from './dismissals.ts';
import { events } from './events.ts';
import { feed } from './feed.ts';
import { format2 } from './format-2.ts';
import { format3 } from './format-3.ts';
import { fulfilment } from './fulfilment.ts';
import { hooks } from './hooks.ts';
import { importedFiles } from './imported-files.ts';
import { inboundDeliveries } from './inbound-deliveries.ts';
import { ledger } from './ledger.ts';
import { lessWal } from './less-wal.ts';
import { loadOrders } from './load-orders.ts';
import { loadOrders2 } from './load-orders-2.ts';
import { noPersonalStatistics } from './no-personal-statistics.ts';
import { orders } from './orders.ts';
import { overview } from './overview.ts';
import { packers } from './packers.ts';
import { projections } from './projections.ts';
import { purchases } from './purchases.ts';
import { redactedDeliveries } from './redacted-deliveries.ts';
import { resources } from './resources.ts';
import { retention } from './retention.ts';
import { secrets } from './secrets.ts';
import { shipments } from './shipments.ts';
import { severalShops } from './several-shops.ts';
import { shopPolls } from './shop-polls.ts';
import type { Migration } from './sql-migration.ts';
import { staff } from './staff.ts';
import { webhooks } from './webhooks.ts';
import { workflows } from './workflows.ts';
import { writeOrders } from './write-orders.ts';
import { writeOrders2 } from './write-orders-2.ts';

/** A migration that has been released never changes: add another. */
export const migrations: Migration[] = [
  orders,
  events,
  hooks,
  ledger,
  feed,
  access,
  workflows,
  loadOrders,
  writeOrders,
  webhooks,
  fulfilment,
  inboundDeliveries,
  format2,
  noPersonalStatistics,
  secrets,
  loadOrders2,
  claimHooks2,
  writeOrders2,
  purchases,
  shopPolls,
  lessWal,
  format3,
  damagedOrders,
  redactedDeliveries,
  resources,
  severalShops,
  shipments,
  packers,
  staff,
  benches,
  projections,
  overview,
  dismissals,
  importedFiles,
  retention,
  awaitedBy,
];
