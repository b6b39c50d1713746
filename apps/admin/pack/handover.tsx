import { useQuery } from '@tanstack/react-query';
import { Truck } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Link } from 'wouter';
import { humanize, plural } from '../format/words.ts';
import { FormDialog } from '../forms/form.tsx';
import { StateBadge } from '../orders/state-badge.tsx';
import { ActionButton } from '../ui/action-button.tsx';
import { ConfirmButton } from '../ui/confirm-button.tsx';
import { Button } from '../ui/button.tsx';
import { Loaded } from '../ui/loaded.tsx';
import { Messages, Notice } from '../ui/notice.tsx';
import { Card } from '../ui/page.tsx';
import { toast } from '../ui/toasts.tsx';
import type { Station } from './job.ts';
import { fetchPile, type Packed, stepOut } from './pile.ts';
import { ship } from './shipping.ts';
import { updatePacked } from './stored.ts';

/** The server's limit for one request. */
const MOST_COMMANDS = 1000;

const carrierOf = ({ carrier }: Packed): string => humanize(carrier ?? 'no carrier');
const withReasons = ({ name, reasons }: Packed): string => [name, reasons.join('. ')].filter(Boolean).join(': ');

/** What is packed in this warehouse. A carrier's parcels are marked as shipped in one go when its driver takes them. */
export function Handover({ station }: { station: Station }): ReactNode {
  const warehouse = station.warehouse.name;
  const [leaving, setLeaving] = useState<Packed[]>();
  const [refusals, setRefusals] = useState<string[]>([]);
  const pile = useQuery({ queryKey: ['list', 'packed', warehouse], queryFn: () => fetchPile(station), gcTime: 0 });

  const isReady = (one: Packed): boolean => !!stepOut(station, one) && one.reasons.length === 0;
  const ready = (pile.data ?? []).filter(isReady);
  const carriers = [...new Set(ready.map(carrierOf))].sort();

  async function ask(carrier: string): Promise<void> {
    const { data = [] } = await pile.refetch({ throwOnError: true });
    const going = data.filter((one) => isReady(one) && carrierOf(one) === carrier).slice(0, MOST_COMMANDS);
    if (going.length > 0) setLeaving(going);
  }

  return (
    <Card title="Packed here">
      {carriers.length + refusals.length > 0 && (
        <div className="pack-section">
          {carriers.map((carrier) => (
            <ActionButton key={carrier} variant="primary" icon={Truck} action={() => ask(carrier)}>
              Hand over{' '}
              {plural(Math.min(ready.filter((one) => carrierOf(one) === carrier).length, MOST_COMMANDS), 'shipment')}
              {carriers.length > 1 && `: ${carrier}`}
            </ActionButton>
          ))}
          {refusals.length > 0 && (
            <Notice tone="danger">
              <strong>Keep these back. </strong>
              <Messages messages={refusals} />
            </Notice>
          )}
        </div>
      )}
      <Loaded query={pile}>
        {(all) => (
          <ul className="packed">
            {all.length === 0 && <li className="muted">What you pack waits here until the carrier takes it.</li>}
            {all.toReversed().map((one) => (
              <li key={one.key}>
                <Link href={`/orders/${one.order_id}`}>{one.name}</Link>
                <span className="muted grow clipped">{one.carrier && carrierOf(one)}</span>
                <StateBadge order={one} />
                {one.cancelled && (
                  <ConfirmButton
                    small
                    label="Unpacked"
                    question={`Is ${one.name} unpacked?`}
                    verb="It is unpacked"
                    action={() => Promise.resolve(updatePacked(warehouse, { remove: [one.key] }))}
                  >
                    It is cancelled. Once it leaves this list, nothing warns of its box any more.
                  </ConfirmButton>
                )}
                {one.reasons.length > 0 && (
                  <div className="mistake kept-back">
                    <strong>Keep it back. </strong>
                    <Messages messages={one.reasons} />
                    {one.label_replaced && (
                      <p>
                        <Link href={`/pack?code=${one.key}`}>Take it to the bench</Link>
                      </p>
                    )}
                  </div>
                )}
              </li>
            ))}
          </ul>
        )}
      </Loaded>
      {leaving && (
        <HandoverDialog
          station={station}
          offered={leaving}
          keptBack={(pile.data ?? []).filter((one) => !isReady(one))}
          onClose={(refused) => {
            if (refused) setRefusals(refused);
            setLeaving(undefined);
          }}
        />
      )}
    </Card>
  );
}

interface DialogProps {
  station: Station;
  offered: Packed[];
  /** This list is live, so a parcel that is flagged while the dialog is open drops out of `offered`. */
  keptBack: Packed[];
  onClose: (refusals?: string[]) => void;
}

function HandoverDialog({ station, offered, keptBack, onClose }: DialogProps): ReactNode {
  const [staying, setStaying] = useState<string[]>([]);
  const ready = offered.filter(({ key }) => !keptBack.some((one) => one.key === key));
  const going = ready.filter(({ key }) => !staying.includes(key));

  async function submit(): Promise<void> {
    const refused = await ship(station, going);
    if (refused.length < going.length) toast('success', `${plural(going.length - refused.length, 'shipment')} shipped`);
    const dropped = keptBack.filter(({ key }) => offered.some((one) => one.key === key));
    onClose([...dropped.map(withReasons), ...refused]);
  }

  return (
    <FormDialog
      title={`Hand over ${plural(going.length, 'shipment')}?`}
      summary={`${carrierOf(offered[0] as Packed)}. The ticked ones are marked as shipped, and their customers get their mail.`}
      verb="They have left"
      onClose={() => onClose()}
      submit={submit}
    >
      {keptBack.length > 0 && (
        <Notice tone="warning">
          <strong>Keep these back: </strong>
          <Messages messages={keptBack.map(withReasons)} />
        </Notice>
      )}
      <div className="handed-over" role="group" aria-label="Parcels">
        {ready.map(({ key, name }) => (
          <label key={key}>
            <input
              type="checkbox"
              checked={!staying.includes(key)}
              onChange={({ target }) =>
                setStaying(target.checked ? staying.filter((one) => one !== key) : [...staying, key])
              }
            />{' '}
            {name}
          </label>
        ))}
        <Button small onClick={() => setStaying(going.length > 0 ? ready.map(({ key }) => key) : [])}>
          {going.length > 0 ? 'Untick all' : 'Tick all'}
        </Button>
      </div>
    </FormDialog>
  );
}
