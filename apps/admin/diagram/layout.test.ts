import type { Workflow } from '#client';
import fc from 'fast-check';
import { BOX_HEIGHT, draw, frameOf } from './layout.ts';

const NAMES = ['placed', 'fraud_review', 'paid', 'waiting_for_the_supplier', 'held', 'shipped', 'lost', 'done'];
const step = fc.record({
  from: fc.nat(),
  to: fc.nat(),
  event: fc.constantFrom('advance', 'hold', 'give_up_for_good'),
  back: fc.boolean(),
});

/** Any graph in which each state can be reached, with loops and several arrows between two states. */
const workflows = fc
  .tuple(fc.array(fc.nat(), { maxLength: NAMES.length - 1 }), fc.array(step, { maxLength: 20 }))
  .map(([parents, extra]): Workflow => {
    const states = NAMES.slice(0, parents.length + 1);
    const tree = parents.map((parent, index) => ({
      from: parent % (index + 1),
      to: index + 1,
      event: 'advance',
      back: false,
    }));
    const name = (index: number) => states[index % states.length] as string;
    const transitions = [...tree, ...extra].map((each) => ({
      ...each,
      from: name(each.from),
      to: name(each.to),
      conditional: false,
      gates: [],
      hooks: [],
      data: null,
    }));
    return { name: 'any', version: 1, current: true, initial: 'placed', states, final: [], deadlines: [], transitions };
  });

test('any workflow is drawn whole and inside the picture, with no state on top of another', () => {
  const isDrawn = fc.property(workflows, (workflow) => {
    const drawing = draw(workflow);
    const { boxes, arrows } = drawing;
    const frame = frameOf(drawing);
    const pairs = (list: { from: string; to: string }[]) => new Set(list.map(({ from, to }) => `${from} ${to}`));
    expect(boxes.map(({ state }) => state).sort()).toEqual(workflow.states.toSorted());
    expect(pairs(arrows)).toEqual(pairs(workflow.transitions.filter(({ back }) => !back)));

    const corners = boxes.flatMap((box) =>
      [-0.5, 0.5].map((side) => ({ x: box.x + side * box.width, y: box.y + side * BOX_HEIGHT })),
    );
    const points = [...corners, ...arrows.flatMap((arrow) => arrow.points)];
    expect(
      points.filter(
        ({ x, y }) => !(x > frame.x && x < frame.x + frame.width && y > frame.y && y < frame.y + frame.height),
      ),
    ).toEqual([]);

    const covered = boxes.filter((one) =>
      boxes.some(
        (other) =>
          one !== other &&
          Math.abs(one.x - other.x) < (one.width + other.width) / 2 &&
          Math.abs(one.y - other.y) < BOX_HEIGHT,
      ),
    );
    expect(covered).toEqual([]);
  });
  fc.assert(isDrawn, { seed: 1, numRuns: 150 });
});
