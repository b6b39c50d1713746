import { eventSentence } from '../log/event-sentence.ts';
import { eventTone } from '../log/event-words.ts';
import { inOrderWords, titleOf } from './event-story.ts';

test("a team's own command reads as itself, though its fields are named like Waybill's", () => {
  const data = { event: 'move', from: 'A3', to: 'B7', shipment: 2, hook: 'flag', command: 1, hooks: ['ring'] };
  const event = { type: 'command.failed', data };
  expect([titleOf(event), eventTone(event), inOrderWords(event, {}, String)]).toEqual(['Failed', 'info', event]);
  expect(eventSentence(event, new Map())).toBe(
    'Failed · Event: move · From: A3 · To: B7 · Shipment: 2 · Hook: flag · Command: 1',
  );
});
