import type { Client, JsonObject, NewOrder, Order } from '#client';
import type { GroupDraft } from '../forms/field.ts';
import { hasCode, isUnanswered } from '../forms/refusal.ts';
import { keepDraft, keptDraft } from '../session/kept-drafts.ts';

interface Kept {
  draft?: GroupDraft;
  /** Every attempt goes under this key, so that at most one is placed. */
  idempotencyKey: string;
  /** The attempts that may have been placed, although no reply said so. */
  unanswered: JsonObject[];
}

/** One new order, from its first typed letter until it is placed. It outlasts leaving the page, and a reload. */
export class Placing {
  #kept: Kept;

  constructor(
    private readonly client: Client,
    private readonly actor: string,
    private readonly name: string,
  ) {
    this.#kept = keptDraft<Kept>(actor, name) ?? fresh();
  }

  get draft(): GroupDraft | undefined {
    return this.#kept.draft;
  }

  get mayBePlaced(): boolean {
    return this.#kept.unanswered.length > 0;
  }

  keep(changes: Partial<Kept>): void {
    this.#kept = { ...this.#kept, ...changes };
    keepDraft(this.actor, this.name, this.#kept);
  }

  /** Keeps the draft under a new idempotency key, so that it can be placed as a second order. */
  renew(): void {
    this.keep(fresh());
  }

  drop(): void {
    this.#kept = fresh();
    keepDraft(this.actor, this.name, undefined);
  }

  /** `isEarlier` says that an earlier attempt, which differs from this one, had placed the order. */
  async place(typed: JsonObject): Promise<{ order: Order; isEarlier: boolean }> {
    const { unanswered } = this.#kept;
    // Kept before it is sent, since the page may be reloaded while it waits.
    this.keep({ unanswered: [...unanswered, typed] });
    try {
      return { order: await this.#send(typed), isEarlier: false };
    } catch (error) {
      // A draft that a sign-out has dropped meanwhile must not come back.
      if (!isUnanswered(error) && keptDraft(this.actor, this.name)) this.keep({ unanswered });
      // An earlier attempt used the key. Repeat each one: the server answers the one that it accepted with its order.
      if (hasCode(error, 'idempotency_key_reused')) {
        const repeats = await Promise.allSettled(unanswered.map((attempt) => this.#send(attempt)));
        const order = repeats.find((repeat) => repeat.status === 'fulfilled')?.value;
        if (order) return { order, isEarlier: true };
      }
      throw error;
    }
  }

  #send(typed: JsonObject): Promise<Order> {
    return this.client.orders.create(typed as unknown as NewOrder, { idempotencyKey: this.#kept.idempotencyKey });
  }
}

/** Browsers offer `crypto.randomUUID` only over HTTPS. */
const fresh = (): Kept => ({ idempotencyKey: crypto.getRandomValues(new Uint32Array(4)).join('-'), unanswered: [] });
