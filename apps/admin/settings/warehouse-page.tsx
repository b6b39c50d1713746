import type { Warehouse } from '#client';
import type { ReactNode } from 'react';
import { humanize } from '../format/words.ts';
import { Loaded } from '../ui/loaded.tsx';
import { Notice } from '../ui/notice.tsx';
import { Card, Facts } from '../ui/page.tsx';
import { useBusiness } from './queries.ts';
import { SettingPage } from './setting-page.tsx';
import { warehouseEditor } from './warehouse-editor.ts';

export function WarehousePage({ name }: { name?: string }): ReactNode {
  return (
    <Loaded query={useBusiness()}>
      {(business) => {
        const saved = business.warehouses.find((one) => one.name === name);
        const editor = warehouseEditor(saved, business);
        return <SettingPage noun="warehouse" {...{ name, saved, editor }} fixed={saved && <Fixed {...saved} />} />;
      }}
    </Loaded>
  );
}

export const placeOf = ({ address: { line1, city, country } }: Warehouse): string =>
  [line1, city, country].filter(Boolean).join(', ') || 'No address';

function Fixed(warehouse: Warehouse): ReactNode {
  const { phone, time_zone, ready_at, cut_off_at, close_at, working_days, holidays, boxes, default_box } = warehouse;
  return (
    <div className="stack">
      <Notice tone="info">
        The server’s <code>WAREHOUSE_…</code> variables or its option <code>warehouse</code> set this one. Change them
        there, and restart. Or add a warehouse here, and choose it for your shop.
      </Notice>
      <Card title="Settings">
        <Facts
          facts={[
            ['Address', placeOf(warehouse)],
            ['Phone', phone],
            ['Time zone', time_zone],
            ['Hours', `${ready_at} to ${close_at}, with a cut-off at ${cut_off_at}`],
            ['Working days', working_days.map(humanize).join(', ')],
            ['Holidays', holidays.join(', ')],
            ['Boxes', boxes.map(({ name }) => name).join(', ')],
            ['Default box', default_box],
          ]}
        />
      </Card>
    </div>
  );
}
