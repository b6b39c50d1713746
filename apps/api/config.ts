import type { FulfilmentOptions } from '#fulfilment';
import type { HookDefinitions, Retention } from '#engine';
import type { orderWorkflow, Projection, ProjectionOf } from '#orders';
import type { Workflow } from '#state-machine';
import type { WebhookOptions } from '#webhooks';
import type { HooksOf } from './typed-hooks.ts';

/** What a team changes about Waybill, in `waybill.config.ts` or as options of `createWaybill`. */
export interface Config extends FulfilmentOptions {
  /** Every version that open orders need. New orders get a name's highest. By default, `[orderWorkflow]`. */
  workflows?: readonly Workflow[];
  /** By name: a new hook, or what to change about a built-in one. */
  hooks?: HookDefinitions;
  /** Read models of your own, by name. */
  projections?: Record<string, Projection>;
  /** How long a transition's gates may take together. 5,000 by default. */
  gateTimeoutMs?: number;
  /** The weight of the one parcel of an order whose lines have none. 1,000 by default. */
  defaultParcelGrams?: number;
  webhooks?: WebhookOptions;
  retention?: Retention;
}

/** The compiler reads `Types` off each projection's `types`. */
type ProjectionsOf<Flow, Types> = { [Name in keyof Types]: ProjectionOf<Flow, Types[Name]> };

/**
 * Types a `waybill.config.ts`. Each of your own hooks knows the `data` of the events that queue it, and each
 * projection knows the events of its `types`.
 *
 * ```ts
 * export default defineConfig({ hooks: { pick_list: ({ order }) => warehouse.print(order) } });
 * ```
 */
export function defineConfig<
  Flows extends readonly Workflow[],
  Names extends string = never,
  const Types = Record<never, never>,
>(
  config: Omit<Config, 'workflows' | 'hooks' | 'projections'> & {
    workflows: readonly [...Flows];
    hooks?: HooksOf<Flows[number], Names>;
    projections?: ProjectionsOf<Flows[number], Types>;
  },
): Config;
export function defineConfig<const Types>(
  config: Omit<Config, 'workflows' | 'projections'> & { projections: ProjectionsOf<typeof orderWorkflow, Types> },
): Config;
export function defineConfig(config: Config): Config;
export function defineConfig(config: object): Config {
  return config;
}
