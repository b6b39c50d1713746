import type { JsonObject, Shop, Warehouse } from '#client';
import { useQueryClient } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { useLocation } from 'wouter';
import type { Field, GroupDraft, Objection } from '../forms/field.ts';
import { Form } from '../forms/form.tsx';
import { readDraft } from '../forms/read-draft.ts';
import { keepDraft, keptDraft } from '../session/kept-drafts.ts';
import { useSession } from '../session/session.ts';
import { Button } from '../ui/button.tsx';
import { Notice } from '../ui/notice.tsx';
import { toast } from '../ui/toasts.tsx';
import { BUSINESS } from './queries.ts';
import { patchBetween } from './setting-draft.ts';

export type Noun = 'shop' | 'warehouse';

/** How a shop or a warehouse is asked for. */
export interface SettingEditor {
  /** What is saved, or how a new one begins. */
  draft: GroupDraft;
  fields: (draft: GroupDraft) => Field[];
  /** Turns what the fields read into what the API takes. */
  toSetting: (value: JsonObject) => JsonObject;
  /** Adds what a change implies. */
  toPatch?: (patch: JsonObject) => JsonObject;
  check?: (value: JsonObject) => Objection[];
  outcome?: (value: JsonObject) => ReactNode;
}

interface Props {
  noun: Noun;
  saved?: Shop | Warehouse;
  editor: SettingEditor;
}

/** What was typed, and what it was typed over. */
interface Typed {
  draft: GroupDraft;
  over: GroupDraft;
}

/** Adds or changes a setting. What was typed outlasts a reload and a visit to another page, apart from secrets. */
export function SettingForm({ noun, saved, editor }: Props): ReactNode {
  const { client, caller, decimals } = useSession();
  const queries = useQueryClient();
  const [, navigate] = useLocation();
  const slot = saved ? `${noun} ${saved.name}` : `new ${noun}`;
  const [kept, setKept] = useState(() => keptDraft<Typed>(caller.actor, slot));
  const [typed, setTyped] = useState(kept);
  const [round, setRound] = useState(0);
  const { draft, over } = typed ?? { draft: editor.draft, over: editor.draft };

  function change(draft: GroupDraft): void {
    setTyped({ draft, over });
    keepDraft(caller.actor, slot, { draft: { ...draft, credentials: undefined, webhook_secret: undefined }, over });
  }

  function forget(): void {
    keepDraft(caller.actor, slot, undefined);
    setKept(undefined);
    setTyped(undefined);
    setRound(round + 1);
  }

  return (
    <div className="stack">
      {kept && (
        <Notice
          tone="info"
          action={
            <Button small onClick={forget}>
              Discard it
            </Button>
          }
        >
          This is what you typed earlier, and did not save.{noun === 'shop' && ' Secrets were not kept.'}
        </Notice>
      )}
      <div className="card sheet">
        <Form
          key={round}
          fields={editor.fields(draft)}
          {...(typed ? { initial: draft } : { current: draft })}
          verb={saved ? 'Save' : `Add the ${noun}`}
          check={editor.check}
          outcome={editor.outcome}
          onChange={change}
          onClose={() => navigate('/settings')}
          submit={async (value, options) => {
            const settings = client[`${noun}s`];
            const setting = editor.toSetting(value);
            const patch = patchBetween(editor.toSetting(readDraft(editor.fields(over), over, decimals).value), setting);
            const { name } = saved
              ? await settings.update(saved.name, editor.toPatch?.(patch) ?? patch, options)
              : await settings.create(setting as never, options);
            await queries.invalidateQueries(BUSINESS);
            forget();
            toast('success', `The ${noun} ${name} is saved.`);
            if (!saved) navigate(`/settings/${noun}s/${name}`, { replace: true });
          }}
        />
      </div>
    </div>
  );
}
