import type { AttributeError } from '#validation';

const CODE = /^[a-z][a-z_]{0,39}$/;
/** The most distinct codes for one gate. It limits the metrics' labels when a gate builds its codes from data. */
const MOST_CODES = 200;

const codesByGate = new Map<string, Set<string>>();

/** The distinct codes of a gate's errors, for a metric or a span. A code that could be personal becomes `other`. */
export function reasonsIn(gate: string, errors: AttributeError[]): string[] {
  const codes = codesByGate.get(gate) ?? new Set();
  codesByGate.set(gate, codes);
  const reasons = errors.map((error) => {
    if (!codes.has(error.type) && codes.size < MOST_CODES && isCode(error)) codes.add(error.type);
    return codes.has(error.type) ? error.type : 'other';
  });
  return [...new Set(reasons)];
}

/** A single word that is also the error's message is not taken for a code, since it could be a person's name. */
const isCode = (error: AttributeError): boolean =>
  CODE.test(error.type) && (error.type.includes('_') || error.message !== error.type);
