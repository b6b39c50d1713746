import { overloaded } from '#engine';
import type { Pool } from 'pg';
import type { Route } from './route.ts';

/** Under a second's work. For each route, so that streams or a slow gate leave room for the other routes. */
const MOST_IN_HAND = 2000;
const MOST_WAITING_A_CONNECTION = 50;

/** Turns away what this process could not serve soon, before it costs anything. */
export class Admission {
  private readonly inHand = new Map<Route, number>();

  constructor(private readonly pool: Pool) {}

  /** Always followed by `leave`, also when it throws. */
  enter(route: Route): void {
    if (this.count(route, 1) > MOST_IN_HAND) throw overloaded('Too many requests are in hand.');
  }

  leave(route: Route): void {
    this.count(route, -1);
  }

  /** pg's own queue has no bound. Background work is never refused, so leases are renewed through an overload. */
  checkPool({ isProbe }: Route): void {
    if (isProbe || this.pool.waitingCount < this.pool.options.max * MOST_WAITING_A_CONNECTION) return;
    throw overloaded('Too many requests are waiting for the database.');
  }

  private count(route: Route, change: number): number {
    const count = (this.inHand.get(route) ?? 0) + change;
    this.inHand.set(route, count);
    return count;
  }
}
