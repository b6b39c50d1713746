import type { Connection, ReadOptions } from '../connection.ts';
import { type Listing, listing } from '../listing.ts';
import type { NewRule, Rule, RuleField, RuleRehearsal } from '../wire.ts';
import { type Settings, settings } from './settings.ts';

export interface Rules extends Settings<Rule, NewRule> {
  /**
   * Which of the latest orders a rule would have acted on. Pass a new rule, or the name of a saved one. Nothing is
   * written.
   */
  rehearse(rule: Partial<NewRule>, options?: ReadOptions & { limit?: number }): Promise<RuleRehearsal>;
  /** The fields that a rule's condition can ask about. */
  fields(): Listing<RuleField>;
}

export function rules(connection: Connection): Rules {
  return {
    ...settings<Rule, NewRule>(connection, 'rule'),
    rehearse: (body, { limit, signal } = {}) =>
      connection.json('POST', 'rules/rehearse', { body, signal, query: { limit } }),
    fields: () => listing(connection, 'rule-fields'),
  };
}
