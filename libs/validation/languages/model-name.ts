import { isObject, isPlainObject } from '../values/path.ts';

/** A class's name with its ancestors', as in `SiteAdmin < User`. A static `modelName` survives minifying. */
export function classLineage(model: unknown): string {
  const names: string[] = [];
  for (let each = model; typeof each === 'function' && each.prototype; each = Object.getPrototypeOf(each)) {
    names.push(Object.hasOwn(each, 'modelName') ? String(Reflect.get(each, 'modelName')) : each.name);
  }
  return names.filter(Boolean).join(' < ');
}

export function recordLineage(record: unknown): string {
  if (!isObject(record) || isPlainObject(record)) return '';
  return classLineage((Object.getPrototypeOf(record) as object).constructor);
}
