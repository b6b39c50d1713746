import { createDatabase, type TestDatabase } from '../test/support/database.ts';
import { buildOld } from '../test/upgrade/old-build.ts';
import type { Definition } from './definitions.ts';
import type { Result } from './figures.ts';
import type { Round, Workload } from './load/workloads.ts';
import { System, type Surroundings } from './system.ts';

export interface Options extends Surroundings {
  serverUrl: string;
  rounds: number;
  seconds: number;
  clients: number;
  events: number;
  backlog: number;
  orders: number;
  /** Leaves out the systems whose names do not match. */
  only?: RegExp;
}

/** What the parts share: one PostgreSQL, a database for each system, and alternating rounds. */
export class Bench {
  private readonly systems: System[] = [];
  private readonly databases: TestDatabase[] = [];

  constructor(readonly options: Options) {}

  async newDatabase(): Promise<TestDatabase> {
    const database = await createDatabase(this.options.serverUrl);
    this.databases.push(database);
    return database;
  }

  async spawn(definition: Definition, database: TestDatabase): Promise<System> {
    const system = await System.spawn(definition, database, this.options);
    this.systems.push(system);
    return system;
  }

  async start(definition: Definition, database?: TestDatabase): Promise<System> {
    const system = await this.spawn(definition, database ?? (await this.newDatabase()));
    await system.ready();
    return system;
  }

  startChosen(definitions: Definition[]): Promise<(System | undefined)[]> {
    const isChosen = ({ name }: Definition): boolean => this.options.only?.test(name) ?? true;
    for (const { release } of definitions.filter(isChosen)) if (release) buildOld(release);
    return Promise.all(definitions.map((definition) => (isChosen(definition) ? this.start(definition) : undefined)));
  }

  /** Warms each system up, then gives them their rounds in turn, beginning with another one each time. */
  async alternate(systems: (System | undefined)[], workload: Workload): Promise<(Result | undefined)[]> {
    const runners = [];
    for (const system of systems) {
      if (system) runners.push({ system, orders: await this.warmUp(system, workload), rounds: [] as Round[] });
    }
    // Autovacuum would get to it within a minute. Until then a system might run on plans made for empty tables.
    for (const { system } of runners) await system.sql.query('ANALYZE');
    for (let round = 0; round < this.options.rounds; round++) {
      for (const { system, orders, rounds } of runners) rounds.push(await workload.run(system, orders));
      runners.push(...runners.splice(0, 1));
    }
    const results = new Map(runners.map(({ system, rounds }) => [system, resultOf(system, workload, rounds)]));
    return systems.map((system) => system && results.get(system));
  }

  /** Runs the workload for a round's time, unmeasured, and returns how many orders fill a round. */
  async warmUp(system: System, workload: Workload): Promise<number> {
    const { seconds } = this.options;
    let [orders, spent] = [workload.fewestOrders, 0];
    for (;;) {
      const round = await workload.run(system, orders);
      const ordersIn = (time: number): number =>
        Math.max(workload.fewestOrders, Math.ceil((orders / round.seconds) * time));
      spent += round.seconds;
      if (spent >= seconds) return ordersIn(seconds);
      orders = ordersIn(seconds / 3);
    }
  }

  async clear(): Promise<void> {
    await Promise.all(this.systems.splice(0).map((system) => system.stop()));
    await Promise.all(this.databases.splice(0).map((database) => database.drop()));
  }
}

export function resultOf(system: System, { unit }: Workload, rounds: Round[]): Result {
  return { name: system.name, unit, rounds, peakMegabytes: system.peakMegabytes() };
}
