import type { AttributeError } from '#validation';

const CODE = /^[a-z][a-z_]{0,39}$/;
/** For each gate. It bounds the metrics when a gate builds its codes from data. */
const MOST_CODES = 200;

const codesByGate = new Map<string, Set<string>>();

/** The codes of a gate's errors, each once, fit for a metric or a span. What could be somebody's text is `other`. */
export function reasonsIn(gate: string, errors: AttributeError[]): string[] {
  const codes = codesByGate.get(gate) ?? new Set();
  codesByGate.set(gate, codes);
  const reasons = errors.map((error) => {
    if (!codes.has(error.type) && codes.size < MOST_CODES && isCode(error)) codes.add(error.type);
    return codes.has(error.type) ? error.type : 'other';
  });
  return [...new Set(reasons)];
}

/** One word that is its own message could be a name. */
const isCode = (error: AttributeError): boolean =>
  CODE.test(error.type) && (error.type.includes('_') || error.message !== error.type);
