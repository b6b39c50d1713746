export type { GivenEvent } from './history.ts';
export type { NamedCommand, NamedOwnCommand } from './named-command.ts';
export type { ProjectOptions, SentQuery } from './projection.ts';
export {
  type ExpectedEvent,
  type Given,
  type Outcome,
  scenario,
  type Scenario,
  type ScenarioOptions,
  type WhenCommand,
} from './scenario.ts';
