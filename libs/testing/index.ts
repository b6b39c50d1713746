export type { GivenEvent } from './history.ts';
export { type ExpectedEvent, type Outcome, scenario, type Scenario, type ScenarioOptions } from './scenario.ts';
