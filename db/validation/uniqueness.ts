import { Errors, ValidationFailed, type CheckOptions, type RuleSet, type UniquenessLookup } from '#validation';
import type { DeepPartial, EntityMetadata, ObjectLiteral, Repository } from 'typeorm';

type Column = EntityMetadata['columns'][number];

/** What TypeORM passes on of PostgreSQL's error. */
interface Refusal {
  code?: string;
  table?: string;
  detail?: string;
}

/**
 * The `lookup` of a uniqueness rule, for an entity's table in PostgreSQL. The record's own row does not count.
 *
 * @example rules<User>().validates('email', { uniqueness: { lookup: uniqueIn(users), scope: 'shop' } })
 */
export function uniqueIn<Entity extends ObjectLiteral>(repository: Repository<Entity>): UniquenessLookup {
  return async ({ record, attribute, value, scope, caseSensitive }) => {
    const { metadata } = repository;
    // A soft-deleted row still holds its place in a unique index.
    const query = repository.createQueryBuilder('other').withDeleted();
    const equals = (column: Column, wanted: unknown, foldCase = false): string => {
      const name = `other.${query.escape(column.databaseName)}`;
      const stored = storedValue(repository, column, wanted);
      if (stored === null) return `${name} IS NULL`;
      const key = `value${Object.keys(query.getParameters()).length}`;
      query.setParameter(key, stored);
      return foldCase && typeof stored === 'string' ? `lower(${name}::text) = lower(:${key})` : `${name} = :${key}`;
    };

    query.where(equals(columnFor(metadata, attribute), value, !caseSensitive));
    for (const [name, scoped] of Object.entries(scope)) query.andWhere(equals(columnFor(metadata, name), scoped));
    if (metadata.hasId(record as Entity)) {
      const own = metadata.primaryColumns.map((column) => equals(column, column.getEntityValue(record as Entity)));
      query.andWhere(`NOT (${own.join(' AND ')})`);
    }
    return query.getExists().catch((error: unknown) => {
      // A data exception: the column cannot hold the value ('x' as a uuid, a NUL), so no row has it.
      if ((error as Refusal).code?.startsWith('22')) return false;
      throw error;
    });
  };
}

function columnFor(metadata: EntityMetadata, attribute: string): Column {
  const column = metadata.findColumnWithPropertyPath(attribute);
  if (column) return column;
  const known = metadata.columns.map(({ propertyPath }) => propertyPath).join(', ');
  throw new Error(`${metadata.name} has no column for '${attribute}'. Its columns are: ${known}.`);
}

function storedValue<Entity extends ObjectLiteral>(
  repository: Repository<Entity>,
  column: Column,
  value: unknown,
): unknown {
  const isRelated = column.referencedColumn && typeof value === 'object' && value !== null;
  const own: unknown = isRelated ? column.referencedColumn?.getEntityValue(value) : value;
  const stored: unknown = repository.manager.dataSource.driver.preparePersistentValue(own, column);
  // TypeORM would call a function, and take what it returns for SQL.
  return typeof stored === 'function' ? String(stored) : (stored ?? null);
}

/**
 * Validates a record and saves it, or throws `ValidationFailed`. When two records pass a uniqueness rule at the same
 * moment, the unique index refuses one, and that too becomes the error `taken`.
 *
 * @example await saveValid(users, userRules, { shop: 1, email: 'kim@example.com' });
 */
export async function saveValid<Entity extends ObjectLiteral, R extends DeepPartial<Entity>>(
  repository: Repository<Entity>,
  rules: Pick<RuleSet<R>, 'assertValidAsync' | 'model' | 'validators'>,
  record: R,
  options: CheckOptions = {},
): Promise<R & Entity> {
  await rules.assertValidAsync(record, options);
  try {
    return await repository.save(record);
  } catch (error) {
    const { code, table, detail = '' } = error as Refusal;
    if (code !== '23505' || table !== repository.metadata.tableName) throw error;
    const errors = new Errors(record, { model: rules.model, locale: options.locale });
    addTaken(errors, indexedColumns(repository.metadata, detail), rules);
    throw new ValidationFailed(errors);
  }
}

/** The detail reads `Key (shop, lower(email::text))=(…) already exists`, with those brackets in every language. */
function indexedColumns({ columns }: EntityMetadata, detail: string): Column[] {
  const key = detail.slice(detail.indexOf('('), detail.indexOf(')=('));
  const names = Array.from(key.matchAll(/::\w+|\w+\(|'[^']*'|"([^"]+)"|(\w+)/g), ([, quoted, bare]) => quoted ?? bare);
  return names.flatMap((name) => columns.find(({ databaseName }) => databaseName === name) ?? []);
}

/** Blames the column that has a uniqueness rule, in that rule's words; the index's other columns are its scope. */
function addTaken(errors: Errors, columns: Column[], rules: Pick<RuleSet<never>, 'validators'>): void {
  const ruleFor = ({ propertyPath }: Column) =>
    rules
      .validators()
      .find(
        ({ kind, options }) =>
          kind === 'uniqueness' && (options as { attributes: string[] }).attributes.includes(propertyPath),
      );
  const column = columns.findLast(ruleFor) ?? columns.at(-1);
  if (!column) return void errors.add('base', 'taken');
  const { message, strict } = ruleFor(column)?.options ?? {};
  errors.add(column.propertyPath, 'taken', {
    value: column.getEntityValue(errors.record as ObjectLiteral),
    message,
    strict,
  });
}
