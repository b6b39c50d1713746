import { fileURLToPath } from 'node:url';
import { freePort } from '../../support/free-port.ts';
import { MailServer } from '../../support/mail-server.ts';
import { UpsStandIn } from '../../support/ups-stand-in.ts';
import { settingsToAdd, WAREHOUSE } from './business.ts';
import { Relay } from './relay.ts';
import { SHOPIFY_TOKEN, Shops } from './shops.ts';
import { Supervised } from './supervised.ts';

export const KEY = 'the-admin-key-of-the-fault-tests';
export const SECRET = 'the-signing-secret-of-the-fault-tests';

/** Waybill processes with their real hooks. Each reaches the database, SMTP and the stand-ins of UPS and the shops through a relay. */
export class Deployment {
  readonly servers: Supervised[] = [];
  readonly workers: Supervised[] = [];
  readonly urls: string[] = [];
  private settingUp?: Promise<void>;

  private constructor(
    readonly ups: UpsStandIn,
    readonly mail: MailServer,
    readonly relays: Record<'database' | 'ups' | 'mail', Relay>,
    readonly shops?: Shops,
  ) {}

  /** Starts everything around Waybill, and no process yet. */
  static async on(databaseUrl: string, { hasShops = false } = {}): Promise<Deployment> {
    const [ups, mail] = [await UpsStandIn.start(), await MailServer.start()];
    const relays = {
      database: await Relay.to(databaseUrl),
      ups: await Relay.to(ups.account.baseUrl),
      mail: await Relay.to(mail.url),
    };
    return new Deployment(ups, mail, relays, hasShops ? await Shops.start() : undefined);
  }

  get processes(): Supervised[] {
    return [...this.servers, ...this.workers];
  }

  async addServer({ runsHooks = false } = {}): Promise<Supervised> {
    const port = await freePort();
    const server = new Supervised(runsHooks ? ['serve'] : ['serve', '--no-worker'], {
      ...this.settings,
      PORT: `${port}`,
    });
    this.servers.push(server);
    this.urls.push(`http://127.0.0.1:${port}`);
    await server.ready();
    await (this.settingUp ??= this.setUp(`http://127.0.0.1:${port}`));
    return server;
  }

  async addWorker(settings = {}): Promise<Supervised> {
    const worker = new Supervised(['worker'], { ...this.settings, ...settings });
    this.workers.push(worker);
    await worker.ready();
    return worker;
  }

  async stop(): Promise<void> {
    await Promise.all(this.processes.map((process) => process.stop()));
    await Promise.all([...Object.values(this.relays), this.ups, this.mail, this.shops].map((part) => part?.stop()));
  }

  private async setUp(url: string): Promise<void> {
    const { shops } = this;
    const woo = shops
      ? (['north', 'south'] as const).map((name) => [name, shops.standIns[name], shops.relays[name].origin])
      : [];
    const headers = { authorization: `Bearer ${KEY}`, 'content-type': 'application/json' };
    for (const [path, body] of settingsToAdd(woo)) {
      const reply = await fetch(url + path, { method: 'POST', headers, body: JSON.stringify(body) });
      if (!reply.ok) throw new Error(`POST ${path}: ${await reply.text()}`);
    }
  }

  private get settings(): Record<string, string> {
    const { clientId, clientSecret, account } = this.ups.account;
    return {
      ...WAREHOUSE,
      ...(this.shops && {
        SHOPIFY_STORE_URL: this.shops.relays.shopify.origin,
        SHOPIFY_ACCESS_TOKEN: SHOPIFY_TOKEN,
        SHOPIFY_POLL_EVERY_SECONDS: '2',
        WAYBILL_WEBHOOKS_ALLOW_PRIVATE: 'true',
      }),
      DATABASE_URL: this.relays.database.url,
      WAYBILL_ADMIN_KEY: KEY,
      WAYBILL_SECRET: SECRET,
      WAYBILL_CONFIG: fileURLToPath(new URL('waybill.config.ts', import.meta.url)),
      UPS_BASE_URL: this.relays.ups.origin,
      UPS_CLIENT_ID: clientId,
      UPS_CLIENT_SECRET: clientSecret,
      UPS_ACCOUNT: account,
      UPS_TIMEOUT_SECONDS: '3',
      SMTP_URL: this.relays.mail.url,
      MAIL_FROM: 'shop@example.com',
      MAIL_ALERT_TO: 'operator@example.com',
    };
  }
}
