import type { CommandLine } from './command-line.ts';
import type { Usage, Value } from './describe.ts';

/** What a script that was written against the command line `before` would miss in the command line `after`. */
export function commandBreaks(before: CommandLine, after: CommandLine): string[] {
  const commands = Object.entries(before.commands).flatMap(([name, old]) => {
    if (!after.commands[name]) return `${name} was removed`;
    const [was, is] = [valuesOf(old), valuesOf(after.commands[name])];
    return Object.keys({ ...was, ...is }).flatMap((key) => compareValue(was[key], is[key], `${name} ${key}`));
  });
  const settings = Object.entries(before.settings).flatMap(([name, value]) =>
    name in after.settings ? compareDefault(value, after.settings[name], name) : `${name} was removed`,
  );
  return [...commands, ...settings];
}

type Given = Value & { takes?: string };

function valuesOf(usage: Usage): Record<string, Given> {
  const positional = usage.arguments.map((value, index) => [`argument ${index + 1}`, value]);
  return { ...Object.fromEntries(positional), ...usage.flags };
}

function compareValue(old: Given | undefined, now: Given | undefined, at: string): string[] {
  if (!now) return [`${at} was removed`];
  if (now.required && !old?.required) return [`${at} is now required`];
  if (!old) return [];
  const lost = now.choices ? (old.choices ?? ['any value']).filter((choice) => !now.choices?.includes(choice)) : [];
  return [
    ...lost.map((choice) => `${at} no longer takes ${choice}`),
    ...(old.takes === now.takes ? [] : [`${at} now takes ${now.takes}`]),
    ...(old.repeats && !now.repeats ? [`${at} no longer takes several values`] : []),
    ...compareDefault(old.default ?? null, now.default, at),
  ];
}

function compareDefault(old: unknown, now: unknown, at: string): string[] {
  const isKept = old === null || JSON.stringify(old) === JSON.stringify(now);
  return isKept ? [] : [`${at} no longer defaults to ${JSON.stringify(old)}`];
}
