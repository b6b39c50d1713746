let frame: HTMLIFrameElement | undefined;

/** Opens the browser's print dialog for a PDF. Its frame stays until the next one, since the dialog reads from it. */
export function printFile(file: File): void {
  if (frame) URL.revokeObjectURL(frame.src);
  frame?.remove();
  const next = Object.assign(document.createElement('iframe'), { src: URL.createObjectURL(file), hidden: true });
  next.addEventListener('load', () => next.contentWindow?.print());
  frame = document.body.appendChild(next);
}
