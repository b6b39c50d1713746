/** Resolves on SIGINT or SIGTERM. Later ones are ignored, since npm passes a Ctrl-C on a second time. */
export function stopSignal(): Promise<string> {
  return new Promise((resolve) => {
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, resolve);
  });
}
