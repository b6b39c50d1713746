type Started = { stop(): unknown } | { drop(): unknown };

/** Returns a function that takes what a test starts, and ends it after the file's last test, the newest first. */
export function keepUntilTheEnd() {
  const started: Started[] = [];
  afterAll(async () => {
    for (const thing of started.reverse()) await ('stop' in thing ? thing.stop() : thing.drop());
  }, 180_000);
  return async <Thing extends Started>(starting: Thing | Promise<Thing>): Promise<Thing> => {
    const thing = await starting;
    started.push(thing);
    return thing;
  };
}
