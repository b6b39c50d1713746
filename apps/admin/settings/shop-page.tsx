import type { Shop } from '#client';
import type { ReactNode } from 'react';
import { apiUrl } from '../session/addresses.ts';
import { Loaded } from '../ui/loaded.tsx';
import { Notice } from '../ui/notice.tsx';
import { Card, Facts } from '../ui/page.tsx';
import { Previews } from './previews.tsx';
import { useBusiness } from './queries.ts';
import { SettingPage } from './setting-page.tsx';
import { PLATFORMS, shopEditor } from './shop-editor.tsx';

export function ShopPage({ name }: { name?: string }): ReactNode {
  return (
    <Loaded query={useBusiness()}>
      {(business) => {
        const saved = business.shops.find((one) => one.name === name);
        const editor = shopEditor(saved, business);
        return (
          <SettingPage noun="shop" {...{ name, saved, editor }} fixed={saved && <Fixed {...saved} />}>
            {saved && <WayIn {...saved} />}
          </SettingPage>
        );
      }}
    </Loaded>
  );
}

const WEBHOOKS = {
  shopify:
    'In your Shopify app, subscribe to orders/create, orders/paid, orders/updated, orders/cancelled and customers/redact, as JSON.',
  woocommerce:
    'In WooCommerce, under Settings, Advanced, Webhooks, add one for “Order created” and one for “Order updated”, with REST API v3 and the webhook secret. Under Settings, Emails, turn off “Completed order”, or customers get a second mail.',
};

function WayIn({ name, platform, secrets }: Shop): ReactNode {
  if (platform === 'own') {
    return (
      <Card title="Its orders">
        <div className="entries">
          <p>
            Choose this shop when you import a file. Or have your checkout send <code>"shop": "{name}"</code> with each
            order to <code>POST /v1/orders</code>.
          </p>
        </div>
      </Card>
    );
  }
  const address = new URL(`v1/inbound/shops/${name}`, apiUrl).href;
  return (
    <Card title="Webhooks">
      <div className="entries">
        {!secrets.includes('webhook_secret') && <strong>They are refused until the shop has a webhook secret.</strong>}
        <input readOnly aria-label="Webhook address" value={address} onFocus={({ target }) => target.select()} />
        <p>{WEBHOOKS[platform]}</p>
        <p>
          The shop must be able to reach this address. A connected shop needs no webhooks: they only make it quicker.
        </p>
      </div>
    </Card>
  );
}

function Fixed({ name, platform, url, secrets, reference_prefix, warehouse = 'main' }: Shop): ReactNode {
  const state = (secret: string): string => (secrets.includes(secret) ? 'Set' : 'Not set');
  return (
    <div className="stack">
      <Notice tone="info">
        The server’s <code>{name.toUpperCase()}_…</code> variables or its option <code>inbound.{name}</code> set this
        one, and the option <code>brands.{name}</code> sets its brand. Change them there, and restart.
      </Notice>
      <Card title="Settings">
        <Facts
          facts={[
            ['Platform', PLATFORMS[platform]],
            ['Shop address', url],
            ['Credentials', state('credentials')],
            ['Webhook secret', state('webhook_secret')],
            ['Prefix', reference_prefix],
            ['Ships from', warehouse],
          ]}
        />
        <div className="card-foot">
          <Previews of={{ shop: name }} />
        </div>
      </Card>
    </div>
  );
}
