import { ProblemError } from '#client';
import { forPeople } from '../format/words.ts';
import type { Item } from './counting.ts';
import { Ambiguous, type Choice } from './finding.ts';
import { type Job, keyOf, type Station } from './job.ts';
import { sound } from './sound.ts';

export interface BenchState {
  job?: Job;
  /** What is typed into the field for the weight. */
  weight: string;
  /** The box that was picked or scanned. Without one, the server takes the usual. */
  box?: string;
  /** The packer finished with items missing, so a backorder is offered. */
  isShort?: boolean;
  /** The gates refused the step, so its whole form is offered. */
  wasRefused?: boolean;
  /** The shipment's new label was printed here, and has yet to be confirmed. */
  isReprinted?: boolean;
  /** The answer to the last scan or tap. */
  verdict?: { tone: 'success' | 'danger'; messages: string[] };
  /** Refusals that later scans have taken off the screen, until they are dismissed. */
  earlier: string[];
  /** The browser has one print dialog at a time, so these papers wait for a tap. */
  unprinted?: File[];
  /** The orders or shipments to choose from, when the last scan was ambiguous. */
  choices?: Choice[];
  busy?: boolean;
}

/** The packer's progress on the open shipment, kept across a reload. It holds no personal data. */
export interface Progress extends Pick<BenchState, 'weight' | 'box'> {
  key: string;
  items: Pick<Item, 'line' | 'quantity' | 'counted'>[];
}

export function progressOf({ job, weight, box }: BenchState): Progress | undefined {
  if (job?.stage !== 'count') return undefined;
  return {
    key: keyOf(job),
    weight,
    box,
    items: job.items.map(({ line, quantity, counted }) => ({ line, quantity, counted })),
  };
}

const MOST_EARLIER = 5;

/** Holds what a bench shows. A scanner is faster than the server, so scans and taps are queued. */
export class BenchStore {
  state: BenchState = { weight: '', earlier: [] };
  /** The barcode or number that opened the job. */
  openedBy?: string;
  private turn = Promise.resolve();

  constructor(
    public server: Station,
    private readonly show: (state: BenchState) => void,
    readonly onPacked: () => void,
  ) {}

  begin(job: Job | undefined): void {
    this.openedBy = undefined;
    this.set({ job, weight: '', box: undefined, isShort: false, wasRefused: false, isReprinted: false });
  }

  accept(message: string): void {
    this.set({ verdict: { tone: 'success', messages: [message] } });
    sound('success');
  }

  /** Queues a tap. It is dropped if a scan ahead of it in the queue opens a different shipment. */
  onJob(work: (job: Job) => void | Promise<void>): void {
    const seen = this.state.job?.shipment;
    this.inTurn(() => (this.state.job && this.state.job.shipment === seen ? work(this.state.job) : undefined));
  }

  inTurn(work: () => void | Promise<void>): void {
    this.turn = this.turn.then(async () => {
      const { verdict, choices, earlier } = this.state;
      const refusals = verdict?.tone === 'danger' && !choices ? verdict.messages : [];
      this.set({
        busy: true,
        verdict: undefined,
        choices: undefined,
        earlier: [...earlier, ...refusals].slice(-MOST_EARLIER),
      });
      try {
        await work();
      } catch (error) {
        const reasons = error instanceof ProblemError ? error.problem.full_messages?.map(forPeople) : undefined;
        this.set({ verdict: { tone: 'danger', messages: reasons ?? [forPeople((error as Error).message)] } });
        if (error instanceof Ambiguous) this.set({ choices: error.choices });
        sound('danger');
      }
      this.set({ busy: false });
    });
  }

  set(changes: Partial<BenchState>): void {
    this.show((this.state = { ...this.state, ...changes }));
  }
}
