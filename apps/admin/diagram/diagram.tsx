import type { Workflow } from '#client';
import { type ReactNode, useId, useMemo } from 'react';
import { Link } from 'wouter';
import { humanize } from '../format/words.ts';
import { type Arrow, type Box, BOX_HEIGHT, draw, frameOf } from './layout.ts';
import { toneOf } from './shape.ts';

/** What to show in one state's box. */
export interface Marking {
  text?: string;
  href?: string;
  /** `occupied` marks a state that one of the order's shipments is in, while the order itself is in another. */
  emphasis?: 'current' | 'occupied' | 'dim';
}

interface Props {
  workflow: Workflow;
  /** Whether the boxes hold counts, which are set large, or times. */
  kind: 'counts' | 'journey';
  mark: (state: string) => Marking;
  isTaken?: (from: string, to: string) => boolean;
}

export function Diagram({ workflow, kind, mark, isTaken }: Props): ReactNode {
  const drawing = useMemo(() => draw(workflow), [workflow]);
  const { boxes, arrows, captions, usualEvent } = drawing;
  const { x, y, width, height } = frameOf(drawing);
  const head = useId();
  const lookOf = ({ from, to, returns }: Arrow): string =>
    isTaken?.(from, to) ? 'taken' : returns && !isTaken ? 'detour' : 'plain';
  // Arrows share lanes, so the ones that were taken are drawn last, on top.
  const layered = arrows.toSorted(
    (left, right) => Number(lookOf(left) === 'taken') - Number(lookOf(right) === 'taken'),
  );

  return (
    <figure className={`diagram ${kind}`} tabIndex={0} aria-label={`Diagram of the ${workflow.name} workflow`}>
      <svg viewBox={`${x} ${y} ${width} ${height}`} style={{ minWidth: width * 0.72, maxWidth: width * 1.12 }}>
        <defs>
          {['plain', 'detour', 'taken'].map((look) => (
            <marker
              key={look}
              id={head + look}
              className={look}
              viewBox="0 0 8 8"
              refX={8}
              refY={4}
              markerWidth={7}
              markerHeight={7}
              markerUnits="userSpaceOnUse"
              orient="auto-start-reverse"
            >
              <path d="M0 0L8 4L0 8z" />
            </marker>
          ))}
        </defs>
        {layered.map((arrow) => {
          const marker = `url(#${head}${lookOf(arrow)})`;
          return (
            <path
              key={`${arrow.from} ${arrow.to}`}
              className={`arrow ${lookOf(arrow)}`}
              d={roundedPath(arrow)}
              markerEnd={marker}
              markerStart={arrow.returns ? marker : undefined}
            >
              <title>{describe(arrow)}</title>
            </path>
          );
        })}
        {captions.map(({ text, x, y, anchor }, index) => (
          <text key={index} className="caption" x={x} y={y} textAnchor={anchor}>
            {text}
          </text>
        ))}
        {boxes.map((box) => (
          <State key={box.state} box={box} workflow={workflow} {...mark(box.state)} />
        ))}
      </svg>
      {usualEvent && <figcaption>Unnamed arrows: {usualEvent}</figcaption>}
    </figure>
  );
}

function State({ box, workflow, text, href, emphasis }: Marking & { box: Box; workflow: Workflow }): ReactNode {
  const state = (
    <g
      className="state"
      data-tone={toneOf(workflow, box.state)}
      data-emphasis={emphasis}
      aria-current={emphasis === 'current' ? 'step' : undefined}
      transform={`translate(${box.x - box.width / 2} ${box.y - BOX_HEIGHT / 2})`}
    >
      <rect width={box.width} height={BOX_HEIGHT} rx={9} />
      <circle cx={15} cy={text ? 16 : 27} r={3.5} />
      <text className="name" x={24} y={text ? 16 : 27}>
        {humanize(box.state)}
      </text>
      <text className="value" x={11} y={36}>
        {text}
      </text>
    </g>
  );
  return href ? <Link href={href}>{state}</Link> : state;
}

function describe({ transitions }: Arrow): string {
  return transitions
    .map(({ event, from, to, gates, hooks }) =>
      [
        `${event}: ${from} → ${to}`,
        gates.length > 0 && `gates: ${gates.join(', ')}`,
        hooks.length > 0 && `hooks: ${hooks.map(humanize).join(', ')}`,
      ]
        .filter(Boolean)
        .join('\n'),
    )
    .join('\n\n');
}

const CORNER = 8;

function roundedPath({ points }: Arrow): string {
  const steps = points.map((point, index) => {
    const [before, after] = [points[index - 1], points[index + 1]];
    if (!before || !after) return `${before ? 'L' : 'M'}${point.x} ${point.y}`;
    const toward = (other: typeof point): string => {
      const share = Math.min(CORNER / Math.hypot(other.x - point.x, other.y - point.y), 0.5);
      return `${point.x + (other.x - point.x) * share} ${point.y + (other.y - point.y) * share}`;
    };
    return `L${toward(before)}Q${point.x} ${point.y} ${toward(after)}`;
  });
  return steps.join('');
}
