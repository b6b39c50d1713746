import {
  type Attributes,
  type Context,
  context,
  createContextKey,
  createTraceState,
  isSpanContextValid,
  type ProxyTracerProvider,
  ROOT_CONTEXT,
  type Span,
  type SpanContext,
  SpanKind,
  type SpanOptions,
  SpanStatusCode,
  trace,
  type Tracer,
} from '@opentelemetry/api';
import { hookId, type Later, merged, type OrderRecord, Problem, type QueuedHook, shipmentOf } from '#orders';
import type { GateWatcher, Workflow } from '#state-machine';
import type { Call } from '../commands/call.ts';
import { isId } from '../ids.ts';
import { reasonsIn } from './reasons.ts';
import { packTrace, type TraceContext, unpackTrace } from './trace.ts';

// Every span is made here. A span holds names from the code or the settings, Waybill's own ids, and numbers. It never
// holds a message, a URL, an actor or a value of the order, since any of those can be personal or secret.

/** The gates and calls that are running under a span. One that outlasts its time limit ends with that span. */
const UNFINISHED = createContextKey('waybill.unfinished');

/** Undefined until an SDK has registered. It is looked up each time, since a configuration file registers one late. */
function findTracer(): Tracer | undefined {
  return (trace.getTracerProvider() as ProxyTracerProvider).getDelegateTracer('waybill');
}

/** Has the SDK send the spans that it still holds. It takes none after that, so this is for a process that is ending. */
export async function endTracing(): Promise<void> {
  const sdk = (trace.getTracerProvider() as ProxyTracerProvider).getDelegate() as { shutdown?(): Promise<void> };
  await sdk.shutdown?.();
}

/** Runs a command in a span. `run` gets the call with that span as its trace, for the events to keep. */
export function traceCommand<Result extends { id: string } | { record: OrderRecord }>(
  command: string,
  id: string | undefined,
  call: Call,
  run: (call: Call) => Promise<Result>,
): Promise<Result> {
  const tracer = findTracer();
  if (!tracer) return run(call);
  const attributes = {
    'waybill.command': command,
    'waybill.order.id': typeof id === 'string' && isId(id) ? id.toLowerCase() : undefined,
    'waybill.dry_run': call.dryRun ? true : undefined,
  };
  const [active, sent] = [context.active(), toSpanContext(call.trace)];
  // If the HTTP server is instrumented, its span is already in the sender's trace, and makes the better parent.
  const isJoined = !sent || sent.traceId === trace.getSpanContext(active)?.traceId;
  const parent = isJoined ? active : trace.setSpanContext(active, sent);
  return inSpan(tracer, `command ${command}`, { attributes }, parent, async (span) => {
    const result = await run(merged(call, { trace: toTraceContext(span) ?? call.trace }));
    span.setAttributes({
      'waybill.order.id': 'record' in result ? result.record.id : result.id,
      'waybill.outcome': 'accepted',
    });
    return result;
  });
}

/** Gives each gate a span. Returns undefined without an SDK, so that gates then run unwrapped. @internal */
export function traceGates(workflow: Workflow, event?: string): GateWatcher | undefined {
  const tracer = findTracer();
  if (!tracer) return undefined;
  const known = {
    'waybill.workflow': workflow.name,
    'waybill.event': event !== undefined && workflow.events.includes(event) ? event : undefined,
  };
  return (gate, errors, run) =>
    inChildSpan(tracer, `gate ${gate}`, { attributes: { ...known, 'waybill.gate': gate } }, (span) => {
      const earlier = new Set(errors);
      const describe = (): void => {
        const added = [...errors].filter((error) => !earlier.has(error));
        span.setAttribute('waybill.outcome', added.length > 0 ? 'refused' : 'passed');
        if (added.length > 0) span.setAttribute('waybill.reasons', reasonsIn(gate, added));
      };
      return run()?.then(describe) ?? describe();
    });
}

/** Runs an attempt at a hook in a span, under the span of the command that queued it. `run` gets the attempt's own trace. */
export function traceHook<Result>(
  orderId: string,
  queued: QueuedHook,
  command: TraceContext,
  run: (trace: TraceContext) => Result,
): Result {
  const tracer = findTracer();
  if (!tracer) return run(command);
  const attributes = {
    'waybill.hook': queued.hook,
    'waybill.hook.id': hookId(orderId, queued.number),
    'waybill.hook.attempt': queued.attempts,
    'waybill.order.id': orderId,
    'waybill.shipment': shipmentOf(queued),
  };
  const linked = toSpanContext(command);
  // Not the active context, which belongs to whichever write happened to wake the worker.
  const parent = linked ? trace.setSpanContext(ROOT_CONTEXT, linked) : ROOT_CONTEXT;
  const options = { kind: SpanKind.CONSUMER, attributes, links: linked ? [{ context: linked }] : [] };
  return inSpan(tracer, `hook ${queued.hook}`, options, parent, (span) => run(toTraceContext(span) ?? command));
}

/** Runs a call to a shop or a carrier in a span. `name` is the shop's or the carrier's, as in the settings. */
export function traceCall<Result>(
  to: 'shop' | 'carrier',
  name: string,
  operation: string,
  run: () => Promise<Result>,
  statusOf?: (result: Result) => number,
): Promise<Result> {
  const tracer = findTracer();
  if (!tracer) return run();
  const attributes = { [`waybill.${to}`]: name, 'waybill.operation': operation };
  return inChildSpan(tracer, `${to} ${name} ${operation}`, { kind: SpanKind.CLIENT, attributes }, async (span) => {
    const result = await run();
    const status = statusOf?.(result);
    if (status !== undefined) span.setAttribute('http.response.status_code', status);
    if (status !== undefined && status >= 400) fail(span, String(status));
    return result;
  });
}

/** Like `inSpan`, for a gate or a call that may outlast its time limit. Its span then ends with its parent's. */
function inChildSpan<Result>(tracer: Tracer, name: string, options: SpanOptions, run: (span: Span) => Result): Result {
  const parent = context.active();
  return inSpan(tracer, name, options, parent, run, parent.getValue(UNFINISHED) as Set<Span> | undefined);
}

/** Runs `run` with the span active. If `run` is synchronous, so is this function. */
function inSpan<Result>(
  tracer: Tracer,
  name: string,
  { attributes, ...options }: SpanOptions,
  parent: Context,
  run: (span: Span) => Result,
  siblings?: Set<Span>,
): Result {
  const span = tracer.startSpan(name, { ...options, attributes: withoutBlanks(attributes) }, parent);
  const unfinished = new Set<Span>();
  siblings?.add(span);
  const end = <Value>(value: Value): Value => {
    for (const part of unfinished) fail(part, 'unfinished').end();
    unfinished.clear();
    if (siblings?.delete(span) !== false) span.end();
    return value;
  };
  const rethrow = (error: unknown): never => {
    if (siblings?.has(span) !== false) describeError(span, error, name.startsWith('command'));
    throw end(error);
  };
  try {
    const result: Later<unknown> = context.with(trace.setSpan(parent, span).setValue(UNFINISHED, unfinished), () =>
      run(span),
    );
    return (result instanceof Promise ? result.then(end, rethrow) : end(result)) as Result;
  } catch (error) {
    return rethrow(error);
  }
}

const withoutBlanks = (attributes: Attributes = {}): Attributes =>
  Object.fromEntries(Object.entries(attributes).filter(([, value]) => value !== undefined));

/** A refused command and a postponed hook have not failed. Of any other error only the class is kept. */
function describeError(span: Span, error: unknown, isCommand: boolean): void {
  const type = (error instanceof Error && error.constructor.name) || '_OTHER';
  if (isCommand && error instanceof Problem) {
    span.setAttribute('waybill.outcome', error.code);
    if (error.status >= 500) fail(span, error.code);
  } else if (type === 'Postponed') span.setAttribute('waybill.outcome', 'postponed');
  else fail(span, type);
}

const fail = (span: Span, type: string): Span =>
  span.setAttribute('error.type', type).setStatus({ code: SpanStatusCode.ERROR });

function toSpanContext(sent: TraceContext | undefined): SpanContext | undefined {
  const { traceparent, tracestate } = unpackTrace(sent && packTrace(sent));
  const [, traceId, spanId, flags] = traceparent?.split('-') ?? [];
  if (!traceId || !spanId || !flags) return undefined;
  const traceState = tracestate ? createTraceState(tracestate) : undefined;
  return { traceId, spanId, traceFlags: parseInt(flags, 16), traceState, isRemote: true };
}

function toTraceContext(span: Span): TraceContext | undefined {
  const ids = span.spanContext();
  if (!isSpanContextValid(ids)) return undefined;
  const traceparent = `00-${ids.traceId}-${ids.spanId}-${ids.traceFlags.toString(16).padStart(2, '0')}`;
  const tracestate = ids.traceState?.serialize();
  return tracestate ? { traceparent, tracestate } : { traceparent };
}
