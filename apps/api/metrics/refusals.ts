import { type Engine, reasonsIn } from '#engine';
import { Problem } from '#orders';
import type { AttributeError } from '#validation';
import { Counter, type Registry } from 'prom-client';

/** The `gate` label of an error that comes from Waybill's own checks, such as for a hold. */
const OWN_RULES = '(waybill)';
/** These errors only introduce or count other errors, so they are not counted as reasons. */
const SUMMARIES = ['refused_for', 'more_reasons'];

/** Counts each refused command once for every gate that refused it, and once for every reason of that gate. */
export function countRefusals(activity: Engine['activity'], registry: Registry): void {
  const counter = (name: string, help: string, ...labelNames: string[]): Counter =>
    new Counter({ name, help, labelNames, registers: [registry] });
  const byGate = counter('waybill_refusals_by_gate_total', 'Commands that each gate refused.', 'command', 'gate');
  const byReason = counter(
    'waybill_refusals_by_reason_total',
    'Commands that each gate refused, for each of its reasons.',
    'command',
    'gate',
    'reason',
  );

  function count(command: string, problem: unknown): void {
    if (!(problem instanceof Problem) || !problem.errors) return;
    const gates = new Map<string, AttributeError[]>();
    for (const error of problem.errors) {
      const gate = error.source ?? OWN_RULES;
      if (gate === OWN_RULES && SUMMARIES.includes(error.type)) continue;
      if (!gates.has(gate)) gates.set(gate, []);
      gates.get(gate)?.push(error);
    }
    for (const [gate, errors] of gates) {
      byGate.inc({ command, gate });
      for (const reason of reasonsIn(gate, errors)) byReason.inc({ command, gate, reason });
    }
  }

  activity.on('command', ({ command, error }) => count(command, error));
  activity.on('refusal', ({ command, problem }) => count(command, problem));
}
