import './messages.ts';

export { type DefineWorkflow, defineWorkflow, workflowsOf } from './define-workflow.ts';
export { BACK } from './definition.ts';
export type {
  CommandDefinition,
  DeadlineDefinition,
  Stateful,
  TransitionDefinition,
  Vocabulary,
  WorkflowDefinition,
} from './definition.ts';
export { toMermaid } from './diagram.ts';
export type { Duration } from './duration.ts';
export type { Extension } from './extension.ts';
export type { Data, DataSchema, Gate, Gates } from './gate.ts';
/** @internal */
export { type GateWatcher, passGate, validate } from './gate.ts';
export type {
  KeptBy,
  RememberedBy,
  Signature,
  Signature as Step,
  SignaturesIn,
  SignaturesIn as StepsIn,
} from './inference.ts';
export { WorkflowError } from './mistakes.ts';
export { defineCommand, type OwnCommand } from './own-command.ts';
export type { DefineCommand, DefinedCommand } from './own-inference.ts';
export type { Transition } from './transition.ts';
export type { Command, DecideOptions, Predicates, Verdict, Workflow } from './workflow.ts';
