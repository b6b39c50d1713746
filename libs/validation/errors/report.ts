import { isObject, isPlainObject } from '../values/path.ts';
import { toText } from '../values/text.ts';
import { AttributeError, type Detail, type Subject } from './attribute-error.ts';

/** The three views of `Errors`, as JSON. */
export interface Report {
  errors: Record<string, string[]>;
  details: Record<string, Detail[]>;
  full_messages: string[];
}

/** A refused value can be nested deeper than `JSON.stringify` goes. */
const DEEPEST = 16;

/** What JSON cannot hold (a `bigint`, a cycle, a symbol) becomes text. */
export function toJsonSafe(value: unknown, outer: readonly unknown[] = []): unknown {
  if (value === null || value === undefined) return null;
  if (typeof value === 'boolean' || Number.isFinite(value)) return value;
  if (value instanceof Date) return value.toJSON();
  if (!isObject(value) || outer.length > DEEPEST || outer.includes(value)) return toText(value);
  const inner = [...outer, value];
  if (Array.isArray(value)) return value.map((item) => toJsonSafe(item, inner));
  if (!isPlainObject(value)) return toText(value);
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, toJsonSafe(item, inner)]));
}

/** An error whose texts were made elsewhere. */
class ReportedError extends AttributeError {
  readonly #fullMessage: string;

  constructor(
    subject: Subject,
    attribute: string,
    { error, ...options }: Detail,
    message: string,
    fullMessage: string,
  ) {
    const inner = new AttributeError(subject, attribute, error, { ...options, message: () => message });
    super(subject, attribute, error, options, inner);
    this.#fullMessage = fullMessage;
  }

  override get fullMessage(): string {
    return this.#fullMessage;
  }

  override copyFor(): AttributeError {
    return this;
  }
}

interface Group {
  attribute: string;
  messages: string[];
  details: Detail[];
  taken: number;
  /**
   * The attribute's full message with the message cut out, such as `Name `. It is known after the attribute's first
   * error.
   */
  frame?: string;
}

/**
 * Rebuilds the list of errors from a report. `full_messages` has the errors' sequence, but does not name their
 * attributes. So each full message goes to the attribute whose next message it contains, with the same words around it
 * as that attribute's earlier ones.
 */
export function reportedErrors(report: Report, subject: Subject): AttributeError[] {
  const details = new Map(Object.entries(report.details));
  const open = new Set<Group>();
  for (const [attribute, messages] of Object.entries(report.errors)) {
    if (messages.length > 0) open.add({ attribute, messages, details: details.get(attribute) ?? [], taken: 0 });
  }
  return report.full_messages.map((full) => {
    const group = owner(full, open) ?? { attribute: 'base', messages: [], details: [], taken: 0 };
    const message = group.messages[group.taken] ?? full;
    const detail = group.details[group.taken] ?? { error: 'invalid' };
    group.frame = frame(full, message);
    if (++group.taken === group.messages.length) open.delete(group);
    return new ReportedError(subject, group.attribute, detail, message, full);
  });
}

function owner(full: string, open: Set<Group>): Group | undefined {
  for (const group of open) {
    const around = frame(full, group.messages[group.taken] ?? '');
    if (around !== undefined && around === (group.frame ?? around)) return group;
  }
  return [...open][0];
}

function frame(full: string, message: string): string | undefined {
  const at = full.lastIndexOf(message);
  return at < 0 ? undefined : full.slice(0, at) + full.slice(at + message.length);
}
