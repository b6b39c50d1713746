import { Upload } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { toast } from '../ui/toasts.tsx';
import { ImportDialog } from './import-dialog.tsx';

let start: ((file: File | undefined) => void) | undefined;

export function startImport(file: File | undefined): void {
  start?.(file);
}

/** Makes the whole window a place to drop a file of orders, and keeps its import through a change of page. */
export function DropZone(): ReactNode {
  const [hovering, setHovering] = useState(false);
  const [file, setFile] = useState<File>();

  useEffect(() => {
    start = (next) => (file ? toast('danger', `Finish the import of ${file.name} first.`) : setFile(next));
  }, [file]);

  useEffect(() => {
    function onDrag(event: DragEvent): void {
      if (!event.dataTransfer?.types.includes('Files')) return;
      // Left alone, the browser would open the file in place of the console.
      event.preventDefault();
      if (document.querySelector('dialog')) return;
      setHovering(event.type === 'dragover' || (event.type === 'dragleave' && event.relatedTarget !== null));
      if (event.type !== 'drop') return;
      if (event.dataTransfer.files.length > 1) toast('danger', 'Nothing was imported. Drop one file at a time.');
      else startImport(event.dataTransfer.files[0]);
    }
    const leaving = new AbortController();
    for (const type of ['dragover', 'dragleave', 'drop'] as const)
      addEventListener(type, onDrag, { signal: leaving.signal });
    return () => leaving.abort();
  }, []);

  if (file) return <ImportDialog file={file} onClose={() => setFile(undefined)} />;
  return (
    hovering && (
      <div className="drop-zone">
        <Upload />
        <strong>Drop the file to check it</strong>
        <span>Nothing is imported until you say so.</span>
      </div>
    )
  );
}
