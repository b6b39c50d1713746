import type { JsonObject, WriteOptions } from '#client';
import { useQueryClient } from '@tanstack/react-query';
import { type ReactNode, type SubmitEvent, use, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { refreshAll } from '../session/live.ts';
import { useSession } from '../session/session.ts';
import { Button } from '../ui/button.tsx';
import { Dialog, type DialogProps } from '../ui/dialog.tsx';
import { Messages, Notice } from '../ui/notice.tsx';
import { moveOnAtEnter } from './enter-key.ts';
import { type Field, type GroupDraft, type Objection, pathsOf } from './field.ts';
import { Inputs } from './inputs.tsx';
import { FieldMessages, RowRemoval } from './mistakes.tsx';
import { readDraft } from './read-draft.ts';
import { rebase } from './rebase.ts';
import { hasCode, isUnanswered, OVERTAKEN, type Refusal, refusalOf, withoutRow } from './refusal.ts';
import { FormSubjectContext } from './subject.ts';

export interface FormProps {
  fields?: Field[];
  initial?: GroupDraft;
  /** In place of `initial`, for a form that edits live values. An untouched input follows changes to them. */
  current?: GroupDraft;
  /** The words on the button. */
  verb: string;
  dangerous?: boolean;
  /** What the form refuses, although the server would take it. */
  check?: (value: JsonObject) => Objection[];
  onChange?: (draft: GroupDraft) => void;
  submit: (value: JsonObject, options: WriteOptions) => Promise<unknown>;
  onClose: () => void;
  /** Shown above the fields. An error that belongs to no field takes its place. */
  children?: ReactNode;
  /** A preview of the result, such as a sum. It is hidden while the form has a mistake. */
  outcome?: (value: JsonObject) => ReactNode;
}

/** Sends what was typed, and shows each of the server's errors beside its field, or above if it has none. */
export function Form(props: FormProps): ReactNode {
  const { fields = [], current, verb, dangerous, check, submit, onChange, onClose, children, outcome } = props;
  const { decimals } = useSession();
  const queries = useQueryClient();
  const subject = use(FormSubjectContext);
  const [typed, setTyped] = useState({ draft: current ?? props.initial ?? {}, over: current });
  const [refusal, setRefusal] = useState<Refusal>();
  const [changes, setChanges] = useState<string[]>();
  const [busy, setBusy] = useState(false);
  const form = useRef<HTMLFormElement>(null);
  // Set when a request got no answer, and so may have been applied. Later attempts reuse its key, so at most one is
  // applied.
  const idempotencyKey = useRef<string>(undefined);
  const draft = current && typed.over ? rebase(typed.draft, typed.over, current) : typed.draft;
  const { value, mistakes, amounts } = readDraft(fields, draft, decimals);
  const objections = mistakes.size > 0 ? mistakes : new Map(check?.(value));

  function change(next: GroupDraft): void {
    setTyped({ draft: next, over: current });
    onChange?.(next);
  }

  function show(why: Refusal | undefined, changed?: string[]): void {
    flushSync(() => {
      setRefusal(why);
      setChanges(changed);
    });
    form.current?.querySelector('[role=alert], .mistake, .changes')?.scrollIntoView({ block: 'nearest' });
    form.current?.querySelector<HTMLElement>('[aria-invalid=true]')?.focus();
  }

  async function catchUp(): Promise<void> {
    try {
      const changed = await subject?.catchUp();
      show(changed ? undefined : OVERTAKEN, changed);
    } catch (error) {
      show(refusalOf(error as Error, []));
    }
  }

  async function send(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    if (busy) return;
    // A browser reports a date that is half typed as an empty one.
    const halfTyped = [...event.target.querySelectorAll('input')].filter(({ validity }) => validity.badInput);
    const reasons = [...objections, ...halfTyped.map(({ name }) => [name, 'is not complete'] as const)];
    if (reasons.length > 0) return show({ beside: new Map(reasons.map(([path, text]) => [path, [text]])), above: [] });

    setBusy(true);
    try {
      await submit(value, { idempotencyKey: idempotencyKey.current });
      idempotencyKey.current = undefined;
      show(undefined);
    } catch (error) {
      if (isUnanswered(error)) idempotencyKey.current = error.idempotencyKey ?? idempotencyKey.current;
      if (hasCode(error, 'version_conflict')) await catchUp();
      else show(refusalOf(error as Error, pathsOf(fields, draft), amounts));
    }
    setBusy(false);
    void refreshAll(queries);
  }

  return (
    <form ref={form} className="form" noValidate onKeyDown={moveOnAtEnter} onSubmit={(event) => void send(event)}>
      <div className="form-body">
        {changes && (
          <div className="changes">
            <Notice tone="warning">
              <strong>The order changed while this was open.</strong>
              <div>
                <Messages messages={changes} />
              </div>
              What you typed is kept, where it still applies. Check the form, then press “{verb}”.
            </Notice>
          </div>
        )}
        {refusal?.above.length ? (
          <Notice tone="danger">
            <Messages messages={refusal.above} />
          </Notice>
        ) : (
          children
        )}
        {fields.length > 0 && (
          <FieldMessages value={refusal?.beside ?? new Map()}>
            <RowRemoval value={(list, index) => setRefusal(refusal && withoutRow(refusal, list, index))}>
              <Inputs fields={fields} path="" draft={draft} onChange={change} />
            </RowRemoval>
          </FieldMessages>
        )}
      </div>
      <div className="form-foot">
        {outcome && (
          <div className="form-outcome" aria-live="polite">
            {subject?.isStale && !busy ? (
              <Button small onClick={() => void catchUp()}>
                The order changed: show how
              </Button>
            ) : (
              objections.size === 0 && outcome(value)
            )}
          </div>
        )}
        <Button onClick={onClose}>Back</Button>
        <Button type="submit" variant={dangerous ? 'danger' : 'primary'} busy={busy}>
          {verb}
        </Button>
      </div>
    </form>
  );
}

export function FormDialog({ title, summary, ...form }: DialogProps & FormProps): ReactNode {
  return (
    <Dialog title={title} summary={summary} onClose={form.onClose}>
      <Form {...form} />
    </Dialog>
  );
}
