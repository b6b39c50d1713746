import { isObject } from '../values/path.ts';
import type { AttributeError } from './attribute-error.ts';
import { Errors } from './errors.ts';

type Run = () => void | Promise<void>;

const loans = new WeakMap<Errors, Loan>();
/**
 * The records whose `errors` is being read. That getter may itself validate the record, which would recurse without
 * end.
 */
const beingRead = new Set<unknown>();

/**
 * The record's own `errors`, if it has any. A rule that is written as in Rails adds to those, and not to its argument.
 */
export function ownErrors(record: unknown): Errors | undefined {
  if (!isObject(record) || !('errors' in record) || beingRead.has(record)) return undefined;
  beingRead.add(record);
  try {
    const { errors } = record;
    return errors instanceof Errors ? (errors as Errors) : undefined;
  } catch {
    // Nothing is hidden: a rule that reads `record.errors` gets the same exception.
    return undefined;
  } finally {
    beingRead.delete(record);
  }
}

/**
 * Connects the record's `own` errors to a validation's `errors` until `run` has finished. Meanwhile `own` shows what
 * `errors` holds, and whatever a rule adds to `own` goes into `errors`.
 */
export function lend(own: Errors, errors: Errors, run: Run): void | Promise<void> {
  return (loans.get(own) ?? new Loan(own)).to(errors, run);
}

/**
 * Replaces the contents of `own` with `errors`. If a validation is still using `own`, they show once it has finished.
 */
export function keep(own: Errors, errors: Errors): void {
  (loans.get(own)?.kept ?? own).copy(errors);
}

/** The time during which one or more validations use a record's own errors. See `lend`. */
class Loan {
  /**
   * What `own` holds after the loan: the errors that were added to it meanwhile or, if none were, those from before.
   */
  readonly kept: Errors;
  readonly #own: Errors;
  #wasAddedTo = false;
  /** The validations on the call stack, the innermost last, and those that await a rule. */
  readonly #running: Errors[] = [];
  readonly #waiting: Errors[] = [];

  constructor(own: Errors) {
    this.#own = own;
    this.kept = new Errors(own.record, own);
    this.kept.standFor(own);
    loans.set(own, this);
  }

  to(errors: Errors, run: Run): void | Promise<void> {
    this.#running.push(errors);
    this.#update();
    try {
      const pending = run();
      if (!pending) return;
      this.#waiting.push(errors);
      return pending.finally(() => {
        this.#waiting.splice(this.#waiting.indexOf(errors), 1);
        this.#update();
      });
    } finally {
      this.#running.pop();
      this.#update();
    }
  }

  #update(): void {
    // After an `await` nothing tells which validation a rule belongs to, so its error counts in all that wait.
    const borrowers = this.#running.length > 0 ? this.#running.slice(-1) : [...new Set(this.#waiting)];
    const newest = borrowers.at(-1);
    if (newest) return this.#own.standFor(newest, (error) => this.#handOn(error, borrowers));
    this.#own.standFor(this.kept);
    loans.delete(this.#own);
  }

  #handOn(error: AttributeError, borrowers: Errors[]): void {
    if (!this.#wasAddedTo) this.kept.clear();
    this.#wasAddedTo = true;
    for (const errors of [this.kept, ...borrowers]) errors.adopt(error);
  }
}
