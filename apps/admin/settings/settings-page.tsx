import { Plus, Store } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link, Route, Switch } from 'wouter';
import { plural } from '../format/words.ts';
import { Empty, Loaded } from '../ui/loaded.tsx';
import { Card, Page } from '../ui/page.tsx';
import { Table } from '../ui/table.tsx';
import { SettingChanges } from './changes.tsx';
import { FirstSteps } from './first-steps.tsx';
import { type Business, useBusiness } from './queries.ts';
import type { Noun } from './setting-form.tsx';
import { Status } from './setting-page.tsx';
import { PLATFORMS } from './shop-editor.tsx';
import { ShopPage } from './shop-page.tsx';
import { placeOf, WarehousePage } from './warehouse-page.tsx';

export function SettingsPages(): ReactNode {
  return (
    <Switch>
      <Route path="/settings/new-shop">{() => <ShopPage />}</Route>
      <Route path="/settings/new-warehouse">{() => <WarehousePage />}</Route>
      <Route path="/settings/shops/:name">{({ name }) => <ShopPage name={name} />}</Route>
      <Route path="/settings/warehouses/:name">{({ name }) => <WarehousePage name={name} />}</Route>
      <Route component={SettingsPage} />
    </Switch>
  );
}

function SettingsPage(): ReactNode {
  return (
    <Page title="Settings" summary="Your warehouses and shops. A change holds within two seconds, without a restart.">
      <div className="setting">
        <div className="stack">
          <Loaded query={useBusiness()}>{(business) => <Lists {...business} />}</Loaded>
          <FirstSteps />
        </div>
        <div className="stack">
          <SettingChanges of="warehouses" />
          <SettingChanges of="shops" />
        </div>
      </div>
    </Page>
  );
}

const adding = (noun: Noun): ReactNode => (
  <Link className="button small" href={`/settings/new-${noun}`}>
    <Plus /> New {noun}
  </Link>
);

function Lists({ warehouses, shops }: Business): ReactNode {
  return (
    <>
      <Card title="Warehouses" actions={adding('warehouse')}>
        <Table
          label="Warehouses"
          rows={warehouses}
          keyOf={({ name }) => name}
          columns={[
            { name: 'Name', cell: ({ name }) => <Link href={`/settings/warehouses/${name}`}>{name}</Link> },
            { name: 'Address', kind: 'wide', cell: placeOf },
            {
              name: 'Packs with',
              cell: ({ external, boxes }) => (external ? 'A supplier' : plural(boxes.length, 'box', 'boxes')),
            },
            { name: 'Status', cell: (warehouse) => <Status of={warehouse} /> },
          ]}
        />
      </Card>
      <Card title="Shops" actions={adding('shop')}>
        {shops.length === 0 ? (
          <Empty icon={Store} title="No shops yet">
            Connect Shopify or WooCommerce, or give your own checkout a brand.
          </Empty>
        ) : (
          <Table
            label="Shops"
            rows={shops}
            keyOf={({ name }) => name}
            columns={[
              { name: 'Name', cell: ({ name }) => <Link href={`/settings/shops/${name}`}>{name}</Link> },
              {
                name: 'Platform',
                kind: 'wide',
                cell: ({ platform, url }) => [PLATFORMS[platform], url].filter(Boolean).join(', '),
              },
              { name: 'Ships from', cell: ({ warehouse = 'main' }) => warehouse },
              { name: 'Status', cell: (shop) => <Status of={shop} /> },
            ]}
          />
        )}
      </Card>
    </>
  );
}
