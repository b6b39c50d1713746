import type { ImportReport } from '#client';
import type { ReactNode } from 'react';
import { plural } from '../format/words.ts';
import { Button } from '../ui/button.tsx';
import { Notice } from '../ui/notice.tsx';
import { Time } from '../ui/values.tsx';
import { type Reading, settingsOf } from './settings.ts';

interface Props {
  earlier: NonNullable<ImportReport['imported_before']>;
  reading: Reading;
  onRead: (reading: Reading) => void;
  isMeant: boolean;
  onMeant: (isMeant: boolean) => void;
}

/** Warns that this file was imported before, from any browser. Its orders are made again only if the person says so. */
export function EarlierImport({ earlier, reading, onRead, isMeant, onMeant }: Props): ReactNode {
  const [prefix, shop] = [earlier.prefix ?? undefined, earlier.shop ?? undefined];
  const now = settingsOf(reading);
  const readAsThen = (): void => onRead({ ...reading, settings: { ...reading.settings, prefix, shop } });
  const differs = now.prefix !== prefix || now.shop !== shop;
  return (
    <Notice tone="danger">
      <p>
        This file was imported by {earlier.actor} on <Time at={earlier.imported_at} />, with{' '}
        {prefix ? `the prefix “${prefix}”` : 'no prefix'}
        {shop && `, for the shop ${shop}`}, and made {plural(earlier.created, 'order')}. As it is read now, its orders
        would be doubled.{!differs && ' Check which column holds the order number.'}
      </p>
      <div className="row">
        {differs && (
          <Button small onClick={readAsThen}>
            Read it as then
          </Button>
        )}
        <label className="row">
          <input type="checkbox" checked={isMeant} onChange={({ target }) => onMeant(target.checked)} />
          Make them a second time
        </label>
      </div>
    </Notice>
  );
}
