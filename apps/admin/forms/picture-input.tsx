import { type ReactNode, useCallback } from 'react';
import { Button } from '../ui/button.tsx';

/** Above a picture's limit and below a request's, so that a huge file gets an error at its own field. */
const MOST_BYTES_READ = 512 * 1024;

interface Props {
  /** A `data:` URL. */
  value: string;
  onChange: (event: { target: { value: string } }) => void;
}

export function PictureInput({ value, onChange, ...input }: Props): ReactNode {
  // The content security policy allows no `data:` URL, so the image is shown from a blob.
  const show = useCallback(
    (image: HTMLImageElement) => {
      const bytes = Uint8Array.from(atob(value.split(',')[1] ?? ''), (byte) => byte.charCodeAt(0));
      const address = (image.src = URL.createObjectURL(new Blob([bytes])));
      return () => URL.revokeObjectURL(address);
    },
    [value],
  );

  function read(file?: File): void {
    if (!file) return;
    const reader = new FileReader();
    reader.onload = () => onChange({ target: { value: reader.result as string } });
    reader.readAsDataURL(file.slice(0, MOST_BYTES_READ, file.type.startsWith('image/') ? file.type : 'image/png'));
  }

  return (
    <div className="row picture">
      {value && <img ref={show} alt="The chosen picture" />}
      <input
        key={String(!value)}
        type="file"
        accept="image/png,image/jpeg"
        onChange={({ target }) => read(target.files?.[0])}
        {...input}
      />
      {value && (
        <Button small onClick={() => onChange({ target: { value: '' } })}>
          Remove the picture
        </Button>
      )}
    </div>
  );
}
