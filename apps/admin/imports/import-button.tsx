import { Upload } from 'lucide-react';
import { type ReactNode, useRef, useState } from 'react';
import { Button } from '../ui/button.tsx';
import { ImportDialog } from './import-dialog.tsx';

export function ImportButton(): ReactNode {
  const picker = useRef<HTMLInputElement>(null);
  const [file, setFile] = useState<File>();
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
          setFile(target.files?.[0]);
          // Or picking the same file again, once it is corrected, would be no change.
          target.value = '';
        }}
      />
      {file && <ImportDialog file={file} onClose={() => setFile(undefined)} />}
    </>
  );
}
