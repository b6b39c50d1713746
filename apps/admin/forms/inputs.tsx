import { Plus, Trash2 } from 'lucide-react';
import { Fragment, type ReactNode, use, useId } from 'react';
import { Button, IconButton } from '../ui/button.tsx';
import { type Draft, type Field, type GroupDraft, type Input, itemOf, pathOf } from './field.ts';
import { GoodsInput } from './goods-input.tsx';
import { FieldMessages, Mistakes, RowRemoval } from './mistakes.tsx';
import { PictureInput } from './picture-input.tsx';

interface Props<F, D = Draft> {
  field: F;
  path: string;
  draft: D | undefined;
  onChange: (draft: D) => void;
}

export function Inputs({
  fields,
  path,
  draft = {},
  onChange,
}: Omit<Props<never, GroupDraft>, 'field'> & { fields: Field[] }): ReactNode {
  return (
    <div className="fields">
      {fields.map((field) => (
        <Fragment key={field.name}>
          {field.heading && <h2>{field.heading}</h2>}
          <AnyField
            field={field}
            path={pathOf(path, field.name)}
            draft={draft[field.name]}
            onChange={(value) => onChange({ ...draft, [field.name]: value })}
          />
        </Fragment>
      ))}
    </div>
  );
}

function AnyField({ field, draft, ...rest }: Props<Field>): ReactNode {
  if (field.kind !== 'group' && field.kind !== 'list' && field.kind !== 'goods')
    return <Labelled field={field} draft={draft} {...rest} />;
  return (
    <fieldset>
      <legend>{field.label}</legend>
      {field.hint && <p className="hint">{field.hint}</p>}
      {field.kind === 'group' ? (
        <Inputs fields={field.fields} draft={draft as GroupDraft} {...rest} />
      ) : field.kind === 'goods' ? (
        <GoodsInput goods={field.goods} draft={draft as GroupDraft} {...rest} />
      ) : (
        <Rows field={field} draft={draft as Draft[]} {...rest} />
      )}
      <Mistakes label={field.label} path={rest.path} />
    </fieldset>
  );
}

function Rows({ field, path, draft = [], onChange }: Props<Field & { kind: 'list' }, Draft[]>): ReactNode {
  const { label } = field;
  const onRemoval = use(RowRemoval);
  return (
    <>
      {draft.map((row, index) => {
        const item = itemOf(field, row);
        const place = { path: pathOf(path, index), onChange: (value: Draft) => onChange(draft.with(index, value)) };
        return (
          <div key={index} className="list-row" role="group" aria-label={`${label} ${index + 1}`}>
            {item.kind === 'group' ? (
              <div>
                <Inputs fields={item.fields} draft={row as GroupDraft} {...place} />
                <Mistakes label="This row" path={place.path} />
              </div>
            ) : (
              <AnyField
                field={{ ...item, label: `${item.label} ${index + 1}`, hint: undefined }}
                draft={row}
                {...place}
              />
            )}
            <IconButton
              icon={Trash2}
              label={`Remove row ${index + 1}`}
              onClick={() => {
                onChange(draft.toSpliced(index, 1));
                onRemoval?.(path, index);
              }}
            />
          </div>
        );
      })}
      <Button small icon={Plus} aria-label={`Add a row to ${label}`} onClick={() => onChange([...draft, undefined])}>
        Add a row
      </Button>
    </>
  );
}

function Labelled({ field, path, draft, onChange }: Props<Input>): ReactNode {
  const id = useId();
  const isInvalid = use(FieldMessages).has(path);
  const shared = { id, name: path, 'aria-invalid': isInvalid, 'aria-describedby': `${id}-notes` };
  return (
    <div className={field.kind === 'flag' ? 'field flag' : 'field'} data-span={field.span}>
      <label className="label" htmlFor={id} data-required={field.required && field.kind !== 'flag'}>
        {field.label}
      </label>
      {field.kind === 'flag' ? (
        <input
          type="checkbox"
          checked={(draft ?? field.fallback) === true}
          onChange={(event) => onChange(event.target.checked)}
          {...shared}
        />
      ) : (
        <Control
          field={field}
          value={(draft ?? '') as string}
          aria-required={field.required}
          onChange={(event) => onChange(event.target.value)}
          {...shared}
        />
      )}
      <div id={`${id}-notes`} className="notes">
        <Mistakes label={field.label} path={path} />
        {field.hint && <p className="hint">{field.hint}</p>}
      </div>
    </div>
  );
}

interface ControlProps {
  field: Input;
  value: string;
  onChange: (event: { target: { value: string } }) => void;
}

function Control({ field, ...control }: ControlProps): ReactNode {
  const list = useId();
  if (field.kind === 'picture') return <PictureInput {...control} />;
  if (field.kind === 'secret') return <input type="password" autoComplete="new-password" {...control} />;
  if (field.kind === 'text' && field.suggestions) {
    return (
      <>
        <input type="text" list={list} autoComplete="off" {...control} />
        <datalist id={list}>
          {field.suggestions.map((one) => (
            <option key={one} value={one} />
          ))}
        </datalist>
      </>
    );
  }
  if (field.kind === 'paragraph') return <textarea rows={3} dir="auto" {...control} />;
  if (field.kind === 'json') return <textarea rows={3} spellCheck={false} placeholder="JSON" {...control} />;
  const fallback =
    typeof field.fallback === 'object' || field.fallback === undefined ? undefined : `${field.fallback} (the default)`;
  if (field.kind === 'choice') {
    return (
      <select {...control}>
        <option value="">{fallback}</option>
        {field.choices.map(({ value, label }) => (
          <option key={String(value)} value={String(value)}>
            {label}
          </option>
        ))}
      </select>
    );
  }
  const type = field.kind === 'time' ? 'datetime-local' : field.kind === 'date' ? 'date' : 'text';
  const inputMode = field.kind === 'number' || field.kind === 'money' ? 'decimal' : undefined;
  return (
    <input
      type={type}
      inputMode={inputMode}
      placeholder={field.kind === 'money' ? undefined : fallback}
      autoComplete="off"
      {...control}
    />
  );
}
