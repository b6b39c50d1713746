/** A path below `dist/apps`. Browser files are served as they were built, also by a server that runs from source. */
export function built(path: string): URL {
  return new URL(`${import.meta.url.endsWith('.ts') ? '../../../dist/apps' : '../..'}/${path}`, import.meta.url);
}
