import { hash } from 'node:crypto';
import {
  claimAlert,
  type DeadHook,
  listUnannounced,
  listUnannouncedDamage,
  listUnannouncedOrders,
  markAnnounced,
  markDamageAnnounced,
  markOrdersAnnounced,
  type Sql,
  type UnreadOrder,
} from '#db';
import { type Engine, type Job, newId, Poller, type Store } from '#engine';
import type { Mailer } from '../mail/mailer.ts';
import { orderLink } from '../mail/order-link.ts';
import type { FulfilmentSettings } from '../settings.ts';

const LOOK_EVERY_MS = 2000;
/** How long a worker has to send the alert. If it fails or dies, the next try comes after this. */
const SENDING_MS = 60_000;
const MOST_COUNTED = 10_000;
const MOST_NAMED = 20;

interface AlertMail {
  id: string;
  subject: string;
  paragraphs: string[];
}

/**
 * Reports dead hooks, damaged orders, and a shop's orders that could not be taken in. The first of each kind is mailed
 * at once. All that come during the pause after it go in one mail at its end.
 */
export function alertJobs(
  { database: { pool }, store, logger }: Pick<Engine, 'database' | 'store' | 'logger'>,
  mailer: Mailer,
  { mail: { alertEveryMs, alertTo }, publicUrl }: FulfilmentSettings,
): Job[] {
  const job = <Item>(
    [name, pause]: [name: string, pause: string],
    list: (sql: Sql, limit: number) => Promise<Item[]>,
    write: (items: Item[]) => AlertMail | Promise<AlertMail>,
    markSent: (sql: Sql, items: Item[], pauseMs: number) => Promise<void>,
  ): Job =>
    new Poller(name, Math.min(alertEveryMs, LOOK_EVERY_MS), logger, async () => {
      const items = await list(pool, MOST_COUNTED);
      if (items.length === 0 || !(await claimAlert(pool, Math.min(alertEveryMs, SENDING_MS), pause))) return;
      const { id, subject, paragraphs } = await write(items);
      await mailer.send({ id, to: alertTo, subject, text: `${paragraphs.join('\n\n')}\n` });
      await markSent(pool, items, alertEveryMs);
    });
  const ofHooks = (dead: DeadHook[]): Promise<AlertMail> => deadHookMail(dead, store, publicUrl);
  const ofOrders = (unread: UnreadOrder[]): AlertMail => unreadOrderMail(unread, publicUrl);
  const ofDamage = (ids: string[]): AlertMail => damageMail(ids, publicUrl);
  return [
    job(['damage alerts', 'damaged_orders'], listUnannouncedDamage, ofDamage, markDamageAnnounced),
    job(['dead hook alerts', 'dead_hooks'], listUnannounced, ofHooks, markAnnounced),
    job(['unread order alerts', 'unread_orders'], listUnannouncedOrders, ofOrders, markOrdersAnnounced),
  ];
}

const countOf = ({ length }: unknown[]): string => `${length}${length === MOST_COUNTED ? ' or more' : ''}`;

const unnamed = ({ length }: unknown[], publicUrl: string): string[] =>
  length > MOST_NAMED ? [`And ${length - MOST_NAMED} more: ${publicUrl}/admin`] : [];

async function deadHookMail(dead: DeadHook[], store: Store, publicUrl: string): Promise<AlertMail> {
  async function describe({ order_id, hook, error }: DeadHook): Promise<string> {
    const { reference } = (await store.inspect(order_id)).record.contents;
    const lines = [`${hook} of order ${reference ?? order_id}`, error, orderLink(publicUrl, order_id)];
    return lines.filter(Boolean).join('\n');
  }

  const subject = dead.length === 1 ? `The hook ${dead[0]?.hook} gave up` : `${countOf(dead)} hooks gave up`;
  const paragraphs = [
    `${subject}. Mend the cause, then retry or skip on the order's page.`,
    ...(await Promise.all(dead.slice(0, MOST_NAMED).map(describe))),
    ...unnamed(dead, publicUrl),
  ];
  const keys = dead.map(({ order_id, number, attempts }) => [order_id, number, attempts]);
  return { id: `dead-${hash('sha256', JSON.stringify(keys)).slice(0, 32)}`, subject, paragraphs };
}

/** It names orders by their ids alone, since nothing in their rows can be trusted. */
function damageMail(ids: string[], publicUrl: string): AlertMail {
  const subject = ids.length === 1 ? 'An order is damaged' : `${countOf(ids)} orders are damaged`;
  const paragraphs = [
    `${subject}: what is stored is not what Waybill wrote. Run \`waybill verify\` to see what differs, and find out who changed it. \`waybill rebuild\` restores an order from its events, and its hooks then go on.`,
    ...ids.slice(0, MOST_NAMED).map((id) => orderLink(publicUrl, id)),
    ...unnamed(ids, publicUrl),
  ];
  // The same orders can be damaged again, and a mailbox drops a second mail with the same id.
  return { id: `damaged-${newId()}`, subject, paragraphs };
}

function unreadOrderMail(unread: UnreadOrder[], publicUrl: string): AlertMail {
  const orders = new Map(unread.map((one) => [`${one.source} ${one.reference ?? `delivery ${one.id}`}`, one.error]));
  const subject = `${orders.size === 1 ? 'An order' : `${orders.size} orders`} from the shop could not be read`;
  const paragraphs = [
    `${subject}. Nothing is picked for an order until it is mended in the shop, or placed by hand.`,
    ...[...orders].slice(0, MOST_NAMED).map((parts) => parts.join('\n')),
    `${publicUrl}/admin/hooks/inbound`,
  ];
  return { id: `unread-${unread[0]?.id}-${unread.length}`, subject, paragraphs };
}
