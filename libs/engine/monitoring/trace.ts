/**
 * W3C Trace Context, under the names of its headers. Empty when there is no trace.
 *
 * ```ts
 * const notify = ({ order, trace }) => fetch(url, { method: 'POST', body: order.id, headers: { ...trace } });
 * ```
 */
export interface TraceContext {
  traceparent?: string;
  tracestate?: string;
}

/** A later version of the header may add fields. The specification asks a reader of version 00 to drop them. */
const TRACEPARENT = /^(?!ff|00.{54})[\da-f]{2}-((?!0{32})[\da-f]{32}-(?!0{16})[\da-f]{16}-[\da-f]{2})(?:-|$)/;
const STATE_MEMBER = /^[a-z\d][a-z\d_*/@-]{0,255}=[ -<>-~]{1,256}$/;
const MOST_MEMBERS = 32;
const LONGEST_STATE = 512;

/** The text that an event keeps. What is malformed is left out, since tracing must never fail a command. */
export function packTrace({ traceparent, tracestate }: TraceContext): string | undefined {
  const parent = typeof traceparent === 'string' ? TRACEPARENT.exec(traceparent)?.[1] : undefined;
  if (parent === undefined) return undefined;
  return `00-${parent} ${typeof tracestate === 'string' ? cleanState(tracestate) : ''}`.trimEnd();
}

export function unpackTrace(packed: string | null | undefined): TraceContext {
  if (!packed) return {};
  const space = packed.indexOf(' ');
  if (space < 0) return { traceparent: packed };
  return { traceparent: packed.slice(0, space), tracestate: packed.slice(space + 1) };
}

/** A list that is too long loses whole members from its end. */
function cleanState(tracestate: string): string {
  const members = tracestate
    .split(',')
    .map((member) => member.trim())
    .filter((member) => STATE_MEMBER.test(member))
    .slice(0, MOST_MEMBERS);
  while (members.join(',').length > LONGEST_STATE) members.pop();
  return members.join(',');
}
