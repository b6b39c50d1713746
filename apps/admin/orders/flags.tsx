import type { ListedShipment } from '#client';
import { TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { Badge } from '../ui/values.tsx';

const SHOWN_TAGS = 2;

type Props = Pick<ListedShipment, 'needs_attention' | 'held' | 'late' | 'priority' | 'tags'>;

/** What stands beside the state in a list. */
export function Flags({ needs_attention, held, late, priority, tags }: Props): ReactNode {
  const shown = tags.length > SHOWN_TAGS ? [...tags.slice(0, SHOWN_TAGS), `+${tags.length - SHOWN_TAGS}`] : tags;
  return (
    <>
      {needs_attention && (
        <TriangleAlert role="img" aria-hidden={false} aria-label="Needs attention" data-tone="warning" />
      )}
      {held && <Badge tone="warning">On hold</Badge>}
      {late && <Badge tone="danger">Late</Badge>}
      {priority && <Badge tone="info">Priority</Badge>}
      {shown.map((tag, index) => (
        <span key={index} className="tag-name" title={tags.join(', ')} dir="auto">
          {tag}
        </span>
      ))}
    </>
  );
}
