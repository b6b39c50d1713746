import { CitusNotReady, DatabaseTooNew } from '#db';
import { asProblem, MissingSecret, ResetFailed } from '#engine';
import { Problem } from '#orders';
import { WorkflowError } from '#state-machine';
import { SetupError } from '../setup-error.ts';

/** The messages of these errors say what to do. Any other error is a fault in Waybill, and keeps its stack trace. */
const explained = [SetupError, MissingSecret, WorkflowError, DatabaseTooNew, CitusNotReady, ResetFailed, Problem];

export function reportFailure(thrown: unknown): void {
  const error = asProblem(thrown);
  console.error(explained.some((kind) => error instanceof kind) ? (error as Error).message : error);
  process.exitCode = 1;
}
