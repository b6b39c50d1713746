import type { Route } from '../http/route.ts';
import type { Services } from '../services.ts';
import { healthRoutes } from './health.ts';
import { hookRoutes } from './hooks.ts';
import { keyRoutes } from './keys.ts';
import { ledgerRoutes } from './ledger.ts';
import { orderRoutes } from './orders.ts';
import { transitionRoutes } from './transitions.ts';
import { workflowRoutes } from './workflows.ts';

/** Express tries them in this order, so the busiest come first. */
const groups = [transitionRoutes, orderRoutes, hookRoutes, ledgerRoutes, workflowRoutes, keyRoutes, healthRoutes];

export function allRoutes(services: Services): Route[] {
  return groups.flatMap((group) => group(services));
}
