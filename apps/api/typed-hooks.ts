import type { HookContext, HookDefinition } from '#engine';
import type { JsonObject, OrderEvent, OrderVocabulary, orderWorkflow } from '#orders';
import type { KeptBy, RememberedBy, SignaturesIn } from '#state-machine';

/** What Waybill adds to an event's `data`. */
type Own = Partial<{
  event: string;
  from: string;
  to: string;
  shipment: number;
  hooks: string[];
  final: true;
  imported: true;
  deadline: JsonObject;
}>;

type KeysOf<Each> = Each extends unknown ? keyof Each : never;

/** Where several kinds of event queue a hook, a field that only some of them have may be missing. */
type OneOf<Each, All = Each> = Each extends unknown
  ? Each & Omit<Own, keyof Each> & { [Key in Exclude<KeysOf<All>, keyof Each | keyof Own>]?: undefined }
  : never;

type EventData<Kept> = unknown extends Kept ? JsonObject : OneOf<Kept>;

/** The built-in hooks. Splits, edits and new addresses queue them too, so their events' `data` cannot be typed. */
type BuiltIn = SignaturesIn<typeof orderWorkflow>['hook'];

/** What one hook of a workflow is handed: `HookContextOf<typeof workflow, 'pay_back'>`. */
export interface HookContextOf<Flow, Name extends SignaturesIn<Flow>['hook']> extends Omit<
  HookContext,
  'event' | 'remembered'
> {
  event: Omit<OrderEvent, 'data'> & {
    data: Name extends BuiltIn ? JsonObject : EventData<KeptBy<SignaturesIn<Flow>, 'hook', Name>>;
  };
  remembered: RememberedBy<SignaturesIn<Flow>, OrderVocabulary>;
}

type Run<Context> = (context: Context) => unknown;
type Hook<Context> = Run<Context> | (Omit<HookDefinition, 'run'> & { run?: Run<Context> });

/** A name that no workflow has is left untyped, since the hook of a version that was dropped may stay. */
export type HooksOf<Flow, Names extends string> = {
  [Name in Names]: string extends SignaturesIn<Flow>['hook']
    ? Hook<HookContext>
    : Hook<Name extends SignaturesIn<Flow>['hook'] ? HookContextOf<Flow, Name> : HookContext>;
};
