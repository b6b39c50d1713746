// The light runner has no time limits of its own, so a test that hung would hang the run.
import { addEventHandler } from 'jest-circus';

const DEFAULT_MS = Number(process.env.TEST_TIME_LIMIT_MS ?? 300_000);

function limited(run, ms = DEFAULT_MS) {
  return async () => {
    let timer;
    const late = new Promise((_, reject) => (timer = setTimeout(() => reject(new Error(`Took over ${ms} ms.`)), ms)));
    try {
      await Promise.race([run(), late]);
    } finally {
      clearTimeout(timer);
    }
  };
}

addEventHandler(({ name, timeout }, { currentDescribeBlock: { children, hooks } }) => {
  const added = { add_test: children, add_hook: hooks }[name]?.at(-1);
  if (added) added.fn = limited(added.fn, timeout);
});
