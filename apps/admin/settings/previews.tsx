import type { Client } from '#client';
import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { refusalOf } from '../forms/refusal.ts';
import { useSession } from '../session/session.ts';
import { Button } from '../ui/button.tsx';
import { Dialog } from '../ui/dialog.tsx';
import { Messages, Notice } from '../ui/notice.tsx';
import { Facts } from '../ui/page.tsx';
import { saveFile } from '../ui/save-file.ts';

/** Buttons that show a sample order's mail and packing slip. */
export function Previews({ of }: { of: Parameters<Client['previews']['mail']>[0] }): ReactNode {
  const { previews } = useSession().client;
  const mail = useMutation({ mutationFn: () => previews.mail(of) });
  const slip = useMutation({ mutationFn: () => previews.packingSlip(of).then(saveFile) });
  const error = mail.error ?? slip.error;
  const close = (): void => [mail, slip].forEach(({ reset }) => reset());

  return (
    <div className="row">
      <Button busy={mail.isPending} onClick={() => mail.mutate()}>
        Preview the mail
      </Button>
      <Button busy={slip.isPending} onClick={() => slip.mutate()}>
        Preview the slip
      </Button>
      {error && (
        <Dialog title="There is no preview" onClose={close}>
          <div className="form-body">
            <Notice tone="danger">
              <Messages messages={refusalOf(error, []).above} />
            </Notice>
          </div>
        </Dialog>
      )}
      {mail.data && (
        <Dialog title="The mail for a sample order" onClose={close}>
          <Facts
            facts={[
              ['From', mail.data.from],
              ['Replies go to', mail.data.reply_to],
              ['Subject', mail.data.subject],
            ]}
          />
          <div className="form-body">
            <iframe
              className="mail-preview"
              title="The mail"
              src="mail-frame"
              onLoad={({ currentTarget }) => currentTarget.contentWindow?.postMessage(mail.data.html, '*')}
            />
          </div>
        </Dialog>
      )}
    </div>
  );
}
