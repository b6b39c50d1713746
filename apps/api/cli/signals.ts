const PARENT_CHECK_MS = 500;

/** Resolves on SIGINT or SIGTERM. Later ones are ignored, since npm passes a Ctrl-C on a second time. */
export function stopSignal(): Promise<string> {
  return new Promise((resolve) => {
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, resolve);
    if (!isNpmScript()) return;
    // npm passes a SIGTERM to its shell, which dies without passing it on. So stop when the parent process changes.
    const parent = process.ppid;
    setInterval(() => process.ppid === parent || resolve('SIGTERM'), PARENT_CHECK_MS).unref();
  });
}

/** `npm start` or `npx waybill`, but not a script that puts Waybill in the background and ends. */
function isNpmScript(): boolean {
  return /^(waybill|node \S*cli\/main\.js)( [\w -]*)?$/.test(process.env.npm_lifecycle_script ?? '');
}
