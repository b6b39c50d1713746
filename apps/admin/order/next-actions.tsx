import { useQuery } from '@tanstack/react-query';
import { ArrowRight, Ban } from 'lucide-react';
import { type ReactNode, useId } from 'react';
import { humanize } from '../format/words.ts';
import { useRole, useSession, useWorkflow } from '../session/session.ts';
import { Button } from '../ui/button.tsx';
import { Loaded } from '../ui/loaded.tsx';
import { Messages } from '../ui/notice.tsx';
import { Badge } from '../ui/values.tsx';
import { type Action, fetchActions, type Subject } from './action.ts';

/**
 * A shipment's transitions. For a whole order with several shipments, it offers only ways out such as `cancel`, since
 * steps are taken one shipment at a time.
 */
export function NextActions({ onChoose, ...subject }: Subject & { onChoose: (action: Action) => void }): ReactNode {
  const { client } = useSession();
  const { order, shipment } = subject;
  const workflow = useWorkflow(order.workflow);
  const next = useQuery({
    queryKey: ['order', order.id, 'next', order.version, shipment?.number],
    queryFn: () => fetchActions(client, subject, workflow),
    gcTime: 0,
    structuralSharing: false,
  });

  return (
    <Loaded query={next}>
      {(actions) => (
        <ul className="next">
          {actions
            .filter(({ isStep }) => shipment ?? !isStep)
            .map((action) => (
              <Offer key={`${action.event} ${action.to}`} action={action} onChoose={() => onChoose(action)} />
            ))}
        </ul>
      )}
    </Loaded>
  );
}

function Offer({ action, onChoose }: { action: Action; onChoose: () => void }): ReactNode {
  const id = useId();
  const { label, to, tone, isStep, fields, obstacles } = action;
  const isBlocked = obstacles.length > 0;
  // A form can lift an obstacle, as `confirm_address` does. So only a blocked transition without a form is disabled.
  const isOutOfReach = isBlocked && fields.length === 0;
  return (
    <li>
      {useRole('packer') ? (
        <Button
          variant={isStep && !isBlocked ? 'primary' : undefined}
          aria-disabled={isOutOfReach}
          aria-describedby={id}
          onClick={isOutOfReach ? undefined : onChoose}
        >
          {label}
        </Button>
      ) : (
        <strong>{label}</strong>
      )}
      <div id={id} className="outcome">
        <span className="state-cell">
          <ArrowRight className="muted" />
          <Badge tone={tone}>{humanize(to)}</Badge>
        </span>
        {isBlocked ? (
          <div className="obstacles" data-tone="danger">
            <Ban />
            <div>
              <span className="unseen">Blocked: </span>
              <Messages messages={obstacles} />
            </div>
          </div>
        ) : (
          <span className="muted">{action.hooks.length > 0 && `Hooks: ${action.hooks.map(humanize).join(', ')}`}</span>
        )}
      </div>
    </li>
  );
}
