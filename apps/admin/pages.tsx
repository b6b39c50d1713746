import { Compass } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link, Redirect, Route, Switch } from 'wouter';
import { HooksPage } from './hooks/hooks-page.tsx';
import { KeysPage } from './keys/keys-page.tsx';
import { LedgerPage } from './ledger/ledger-page.tsx';
import { LogPage } from './log/log-page.tsx';
import { OrderPage } from './order/order-page.tsx';
import { NewOrderPage } from './orders/new-order-page.tsx';
import { OrdersPage } from './orders/orders-page.tsx';
import { OverviewPage } from './overview/overview-page.tsx';
import { PackPage } from './pack/pack-page.tsx';
import { RulePage } from './rules/rule-page.tsx';
import { RulesPage } from './rules/rules-page.tsx';
import { useRole, useSession } from './session/session.ts';
import { ShipmentsPage } from './shipments/shipments-page.tsx';
import { SettingsPages } from './settings/settings-page.tsx';
import { StaffPage } from './staff/staff-page.tsx';
import { Empty } from './ui/loaded.tsx';
import { Page } from './ui/page.tsx';
import { WebhooksPage } from './webhooks/webhooks-page.tsx';

export function Pages(): ReactNode {
  const [isViewer, isPacker] = [useRole('viewer'), useRole('packer')];
  const [isOperator, isAdmin] = [useRole('operator'), useRole('admin')];
  const managesAccess = useSession().ways.keys && isAdmin;
  return (
    <Switch>
      <Route path="/">{isViewer ? <OverviewPage /> : <Redirect to="/pack" replace />}</Route>
      <Route path="/orders" component={OrdersPage} />
      <Route path="/orders/new" component={isOperator ? NewOrderPage : NoPage} />
      <Route path="/orders/:id">{({ id }) => <OrderPage id={id} />}</Route>
      <Route path="/shipments" component={ShipmentsPage} />
      <Route path="/pack" component={isPacker ? PackPage : NoPage} />
      <Route path="/events" component={isViewer ? LogPage : NoPage} />
      <Route path="/hooks/:tab?">{({ tab }) => (isViewer ? <HooksPage tab={tab} /> : <NoPage />)}</Route>
      <Route path="/ledger" component={isViewer ? LedgerPage : NoPage} />
      <Route path="/rules" component={isViewer ? RulesPage : NoPage} />
      <Route path="/rules/new">{isAdmin ? <RulePage /> : <NoPage />}</Route>
      <Route path="/rules/edit/:name">{({ name }) => (isAdmin ? <RulePage name={name} /> : <NoPage />)}</Route>
      <Route path="/settings/*?" component={isAdmin ? SettingsPages : NoPage} />
      <Route path="/webhooks" component={isAdmin ? WebhooksPage : NoPage} />
      <Route path="/staff" component={managesAccess ? StaffPage : NoPage} />
      <Route path="/keys" component={managesAccess ? KeysPage : NoPage} />
      <Route component={NoPage} />
    </Switch>
  );
}

function NoPage(): ReactNode {
  return (
    <Page title="No such page">
      <div className="card">
        <Empty icon={Compass} title="There is nothing here" action={<Link href="/">Go to the first page</Link>}>
          The address is wrong, or the page needs another role.
        </Empty>
      </div>
    </Page>
  );
}
