import { Upload } from 'lucide-react';
import { type ReactNode, useRef } from 'react';
import { Button } from '../ui/button.tsx';
import { startImport } from './drop-zone.tsx';

export function ImportButton(): ReactNode {
  const picker = useRef<HTMLInputElement>(null);
  return (
    <>
      <Button icon={Upload} title="Or drop a file on any page" onClick={() => picker.current?.click()}>
        Import
      </Button>
      <input
        ref={picker}
        type="file"
        hidden
        onChange={({ target }) => {
          startImport(target.files?.[0]);
          // Otherwise choosing the same file again, after correcting it, would fire no change event.
          target.value = '';
        }}
      />
    </>
  );
}
