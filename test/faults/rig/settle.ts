import { setTimeout as sleep } from 'node:timers/promises';
import { query } from '../../support/database.ts';
import { eventually } from '../../support/eventually.ts';
import { readDatabase, type Evidence } from '../checker/evidence.ts';
import { SECRET, type Deployment } from './deployment.ts';
import type { Load } from './load.ts';

const PATIENCE_MS = 120_000;
const STILL_DUE = new Error('Work is still due');

/** Ends the load, gives the hooks time to finish, and gathers what the checker needs. */
export async function settle(
  load: Load,
  { ups, mail, shops, processes }: Deployment,
  databaseUrl: string,
): Promise<Evidence> {
  await load.stop();
  // A hook that never finishes is the checker's to report.
  await eventually(async () => {
    const open = await query(
      databaseUrl,
      `SELECT 1 FROM waybill.hooks WHERE due_at IS NOT NULL
       UNION ALL SELECT 1 FROM waybill.doubtful_labels WHERE checks = 0 LIMIT 1`,
    );
    const arrived = await query(databaseUrl, "SELECT 1 FROM waybill.orders WHERE contents ->> 'shop' IS NOT NULL");
    if (open.length > 0 || arrived.length < (shops?.sales.length ?? 0)) throw STILL_DUE;
  }, PATIENCE_MS).catch((error) => error === STILL_DUE || Promise.reject(error));
  const asked = ups.requests.flatMap(({ body }) => body?.ShipmentRequest?.Shipment ?? []);
  const senders = new Map(
    asked.map(({ Package, ReferenceNumber = Package[0].ReferenceNumber, Shipper, ShipFrom = Shipper }) => [
      ReferenceNumber[0].Value,
      ShipFrom.Address.PostalCode,
    ]),
  );
  return {
    ...(await readAtRest(load, databaseUrl)),
    secret: SECRET,
    replies: load.replies,
    feed: load.feed,
    labels: ups.shipments.map((label) => ({ ...label, from: senders.get(label.reference) })),
    sales: shops?.sales ?? [],
    mails: mail.inbox.flatMap(({ recipients, messageId }) => recipients.map((to) => ({ to, messageId }))),
    crashes: processes.flatMap(({ crashes }) => crashes),
  };
}

/** A shop's echo can still add an event, so all is read again until no event came in between. */
async function readAtRest(load: Load, databaseUrl: string) {
  for (;;) {
    const stored = await readDatabase(databaseUrl);
    const tally = await readTally(databaseUrl, stored.events.length);
    while (await eventually(() => load.readFeed()));
    const [{ count }] = await query(databaseUrl, 'SELECT count(*)::integer FROM waybill.events');
    if (count === stored.events.length) return { ...stored, tally };
  }
}

/** The projection's table, once it has caught up or stands still. One that stands still is the checker's to report. */
async function readTally(databaseUrl: string, events: number): Promise<Evidence['tally']> {
  let [seen, movedAt] = [0, Date.now()];
  while (seen < events && Date.now() - movedAt < PATIENCE_MS) {
    const [{ now }] = await query(databaseUrl, 'SELECT sum(cardinality(seqs))::integer AS now FROM tally');
    if (now > seen) [seen, movedAt] = [now, Date.now()];
    await sleep(250);
  }
  if (seen < events) console.log('The projection stands still:', await query(databaseUrl, 'TABLE waybill.projections'));
  return query(databaseUrl, 'SELECT * FROM tally');
}
