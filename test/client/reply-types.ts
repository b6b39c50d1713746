// Checked by `npm run typecheck`, never run. The client's types are generated from the replies' schemas, by way of
// OpenAPI. They must come out the same as the server's types for those replies.
import type * as Client from '#client';
import type { HookRun, Overview, Verification } from '#engine';
import type { ImportReport } from '#intake';
import type { InboundDelivery } from '#shops';
import type { WebhookDelivery, WebhookEndpoint } from '#webhooks';
import type { ApiKey } from '../../apps/api/api-keys.ts';

type Both<A, B> = [A] extends [B] ? ([B] extends [A] ? true : false) : false;
/** Assignability alone would miss an optional field that only one side has. */
type Same<A, B> = Both<A, B> extends true ? Both<keyof A, keyof B> : false;
type Holds<Claim extends true> = Claim;

export type Replies = [
  Holds<Same<Client.Hook, HookRun>>,
  Holds<Same<Client.Overview, Overview>>,
  Holds<Same<Client.Verification, Verification>>,
  Holds<Same<Client.ImportReport, ImportReport>>,
  Holds<Same<Client.InboundDelivery, InboundDelivery>>,
  Holds<Same<Client.WebhookEndpoint, WebhookEndpoint>>,
  Holds<Same<Client.WebhookDelivery, WebhookDelivery>>,
  Holds<Same<Client.ApiKey, ApiKey>>,
];

// @ts-expect-error: the check must be able to fail.
export type Drifted = Holds<Same<Client.ApiKey & { extra?: string }, ApiKey>>;
