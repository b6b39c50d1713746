import { Circle, CircleCheck } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { useOverview } from '../overview/queries.ts';
import { useRole } from '../session/session.ts';
import { Card } from '../ui/page.tsx';
import { type Business, canShip, useBusiness } from './queries.ts';

/** A checklist for a new installation. Only admins see it, and only until the first order. */
export function FirstSteps(): ReactNode {
  const isNew = useOverview().data?.workflows.every(({ states }) => states.every(({ count }) => count === 0));
  return useRole('admin') && isNew && <Checklist />;
}

function Checklist(): ReactNode {
  const business = useBusiness().data;
  if (!business) return null;
  return (
    <Card title="Steps to your first order">
      <ol className="entries">
        {tasksOf(business).map(({ title, href, isDone, detail }) => (
          <li key={title} className="marked">
            {isDone ? (
              <CircleCheck role="img" aria-label="Done" data-tone="success" />
            ) : (
              <Circle role="img" aria-label="To do" />
            )}
            <div>
              <strong>{href && !isDone ? <Link href={href}>{title}</Link> : title}</strong>
              {!isDone && <p>{detail}</p>}
            </div>
          </li>
        ))}
      </ol>
    </Card>
  );
}

function tasksOf(business: Business): { title: string; href?: string; isDone: boolean; detail: string }[] {
  const shops = business.shops.filter(({ enabled }) => enabled);
  const warehouses = business.warehouses.filter(canShip).map(({ name }) => name);
  const isConnected = shops.some(
    ({ platform, secrets, warehouse = 'main' }) =>
      (platform === 'own' || secrets.length > 0) && warehouses.includes(warehouse),
  );
  const shop = shops[0] ? `/settings/shops/${shops[0].name}` : '/settings/new-shop';
  return [
    {
      title: 'Add your warehouse',
      href: '/settings/new-warehouse',
      isDone: warehouses.length > 0,
      detail: 'Its address is the sender on your labels, and its boxes give parcels their size.',
    },
    {
      title: 'Connect your shop',
      href: shop,
      isDone: isConnected,
      detail: 'Give its credentials, choose a warehouse with an address for it to ship from, and press “Test”.',
    },
    {
      title: 'Give the shop its brand',
      href: shop,
      isDone: shops.some(({ brand }) => brand),
      detail: 'Its name, sender and logo go on mail and packing slips. Mail is sent once the server has SMTP_URL.',
    },
    {
      title: 'Connect a carrier',
      isDone: business.carriers.some(({ name }) => name !== 'built_in'),
      detail: 'Set the UPS_… variables or EASYPOST_API_KEY on the server. Until then, labels buy no postage.',
    },
    {
      title: 'Take your first order',
      href: '/orders/new',
      isDone: false,
      detail: 'A connected shop’s orders arrive by themselves. You can also type one in, or drop a file of them here.',
    },
  ];
}
