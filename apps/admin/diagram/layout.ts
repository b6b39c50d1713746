import type { Transition, Workflow } from '#client';
import { type EdgeLabel, Graph, type GraphLabel, layout, type NodeLabel, type Point } from '@dagrejs/dagre';
import { humanize } from '../format/words.ts';
import { forwardTransitions, mainStates } from './shape.ts';

/** `x` and `y` are its centre. */
export interface Box extends Point {
  state: string;
  width: number;
}

export interface Arrow {
  from: string;
  to: string;
  transitions: Transition[];
  points: Point[];
  /** An order can come back along it. */
  returns: boolean;
}

interface Caption extends Point {
  text: string;
  anchor: 'start' | 'middle';
}

export interface Drawing {
  boxes: Box[];
  arrows: Arrow[];
  captions: Caption[];
  /** The event of the arrows that have no caption. */
  usualEvent?: string;
}

export const BOX_HEIGHT = 54;
const HALF = BOX_HEIGHT / 2;
const MARGIN = 6;
const LANE = 16;
const LOOP = 18;
/** The width of an average letter in a caption. */
const LETTER = 6;

type Link = Omit<Arrow, 'points'>;
/** `x` and `y` are where its caption goes. */
type Route = Point & { points: Point[] };

/**
 * Lays a workflow out like a transit map. Dagre places the main states from left to right. States such as `cancelled`
 * go in a row below, since their arrows would cross the whole picture. All arrows to such a state share one lane.
 */
export function draw(workflow: Workflow): Drawing {
  const main = mainStates(workflow);
  const links = linksOf(workflow);
  const isStep = ({ from, to }: Link): boolean => main.includes(from) && main.includes(to);
  const drawing = drawMain(main, links.filter(isStep));
  const aside = workflow.states.filter((state) => !main.includes(state));
  if (aside.length > 0)
    drawAside(
      drawing,
      aside,
      links.filter((link) => !isStep(link)),
    );
  return drawing;
}

/** The rectangle that holds all of a drawing. Dagre's own leaves out the arrows that go around. */
export function frameOf({ boxes, arrows, captions }: Drawing): Point & { width: number; height: number } {
  const points = [
    ...boxes.flatMap(({ x, y, width }) => [
      { x: x - width / 2, y: y - HALF },
      { x: x + width / 2, y: y + HALF },
    ]),
    ...arrows.flatMap((arrow) => arrow.points),
    ...captions.flatMap(({ x, y, text, anchor }) => {
      const left = anchor === 'start' ? x : x - (text.length * LETTER) / 2;
      return [
        { x: left, y: y - 6 },
        { x: left + text.length * LETTER, y: y + 6 },
      ];
    }),
  ];
  const [xs, ys] = [points.map(({ x }) => x), points.map(({ y }) => y)];
  const [x, y] = [Math.min(...xs) - MARGIN, Math.min(...ys) - MARGIN];
  return { x, y, width: Math.max(...xs) + MARGIN - x, height: Math.max(...ys) + MARGIN - y };
}

function linksOf(workflow: Workflow): Link[] {
  const links = new Map<string, Link>();
  for (const transition of forwardTransitions(workflow)) {
    const { from, to } = transition;
    const back = workflow.transitions.filter((other) => other.back && other.from === to && other.to === from);
    const key = JSON.stringify([from, to]);
    const link = links.get(key) ?? { from, to, transitions: back, returns: back.length > 0 };
    link.transitions = [transition, ...link.transitions];
    links.set(key, link);
  }
  return [...links.values()];
}

function drawMain(states: string[], links: Link[]): Drawing {
  const names = links.map((link) => captionOf([link]));
  const usualEvent = names.find((name) => names.filter((other) => other === name).length >= 3);
  const captionFor = (link: Link): string => (captionOf([link]) === usualEvent ? '' : captionOf([link]));
  const headroom = links.some(isLoop) ? LOOP + 8 : 0;

  const graph = new Graph<GraphLabel, NodeLabel, EdgeLabel>();
  graph.setGraph({ rankdir: 'LR', ranksep: 40, nodesep: 28 + headroom, edgesep: 12 });
  for (const state of states) graph.setNode(state, { width: widthOf(state), height: BOX_HEIGHT });
  for (const link of links.filter((each) => !isLoop(each))) {
    const text = captionFor(link);
    graph.setEdge(link.from, link.to, { width: text.length * LETTER, height: 16, labelpos: 'c', weight: text ? 1 : 4 });
  }
  layout(graph);

  const boxOf = (state: string): Box => ({ ...(graph.node(state) as Required<NodeLabel>), state });
  const routeOf = (link: Link): Route =>
    isLoop(link) ? loopOver(boxOf(link.from)) : (graph.edge(link.from, link.to) as Route);
  return {
    usualEvent,
    boxes: states.map(boxOf),
    arrows: links.map((link) => ({ ...link, points: routeOf(link).points })),
    captions: links.filter(captionFor).map((link) => ({ ...routeOf(link), text: captionFor(link), anchor: 'middle' })),
  };
}

function isLoop({ from, to }: Link): boolean {
  return from === to;
}

/** Dagre's own loops leave the picture when it runs from left to right. */
function loopOver({ x, y, width }: Box): Route {
  const [left, right, top] = [x - width / 2 + 12, x + width / 2 - 12, y - HALF - LOOP];
  return {
    x,
    y: top,
    points: [
      { x: right, y: y - HALF },
      { x: right, y: top },
      { x: left, y: top },
      { x: left, y: y - HALF },
    ],
  };
}

function drawAside(drawing: Drawing, states: string[], links: Link[]): void {
  const frame = frameOf(drawing);
  const top = frame.y + frame.height + LANE;
  const row = placeRow(drawing, states, links, top + states.length * LANE + 18 + HALF);
  const boxOf = (state: string): Box => [...drawing.boxes, ...row].find((box) => box.state === state) as Box;
  let bottom = (row[0] as Box).y + HALF;

  row.forEach((box, index) => {
    const lane = top + (row.length - 1 - index) * LANE;
    const shift = shiftOf(index, row.length);
    const own = links.filter(
      ({ from, to }) => [from, to].includes(box.state) && !(states.includes(from) && states.includes(to)),
    );
    for (const link of own) {
      const other = boxOf(link.to === box.state ? link.from : link.to);
      const [x, end] = [other.x + shift, box.x + (link.to === box.state ? 0 : -24)];
      const points = [
        { x, y: other.y + HALF },
        { x, y: lane },
        { x: end, y: lane },
        { x: end, y: box.y - HALF },
      ];
      drawing.arrows.push({ ...link, points: link.to === box.state ? points : points.reverse() });
    }
    if (own.length > 0)
      drawing.captions.push({ text: captionOf(own), x: box.x + 9, y: box.y - HALF - 14, anchor: 'start' });
  });

  for (const link of links.filter(({ from, to }) => states.includes(from) && states.includes(to))) {
    const [from, to] = [boxOf(link.from), boxOf(link.to)];
    const isDirect =
      Math.abs(row.indexOf(from) - row.indexOf(to)) === 1 &&
      !drawing.arrows.some((other) => other.from === link.to && other.to === link.from);
    if (!isDirect) bottom += LANE + 4;
    const points = isDirect ? across(from, to) : beneath(from, to, bottom - 8);
    const [first, last] = [points[0], points.at(-1)] as [Point, Point];
    drawing.arrows.push({ ...link, points });
    drawing.captions.push({
      text: captionOf([link]),
      x: (first.x + last.x) / 2,
      y: isDirect ? from.y : bottom - 8,
      anchor: 'middle',
    });
  }

  drawing.boxes.push(...row);
}

/** Places each state under the middle of the states that lead to it, or as near as its left neighbour allows. */
function placeRow({ boxes }: Drawing, states: string[], links: Link[], y: number): Box[] {
  const last = Math.max(...boxes.map(({ x }) => x));
  const row = states.map((state) => {
    const sources = boxes.filter((box) => links.some(({ from, to }) => from === box.state && to === state));
    const x = sources.length > 0 ? sources.reduce((sum, box) => sum + box.x, 0) / sources.length : last;
    return { state, x, y, width: widthOf(state) };
  });
  row.sort((left, right) => left.x - right.x);

  let free = 0;
  row.forEach((box, index) => {
    const x = Math.max(box.x, free + box.width / 2);
    // Snap the box to an arrow that would only just miss its middle, to avoid a kink.
    box.x = boxes.map((above) => above.x + shiftOf(index, row.length)).find((stem) => Math.abs(stem - x) < 24) ?? x;
    free = box.x + box.width / 2 + 130;
  });
  return row;
}

/** How far from a main state's centre a lane's arrow leaves, so that arrows to different lanes do not overlap. */
function shiftOf(lane: number, lanes: number): number {
  return (lane - (lanes - 1) / 2) * 20;
}

function across(from: Box, to: Box): Point[] {
  const direction = Math.sign(to.x - from.x);
  return [
    { x: from.x + (direction * from.width) / 2, y: from.y },
    { x: to.x - (direction * to.width) / 2, y: to.y },
  ];
}

function beneath(from: Box, to: Box, y: number): Point[] {
  return [
    { x: from.x + 14, y: from.y + HALF },
    { x: from.x + 14, y },
    { x: to.x - 14, y },
    { x: to.x - 14, y: to.y + HALF },
  ];
}

function captionOf(links: Link[]): string {
  return [...new Set(links.flatMap(({ transitions }) => transitions.map(({ event }) => humanize(event))))].join(' / ');
}

function widthOf(state: string): number {
  return Math.max(112, state.length * 7 + 42);
}
