import { query } from '../../support/database.ts';

/** A line for each table, column, constraint, index, trigger and function of Waybill's, as PostgreSQL describes it. */
export async function schemaOf(url: string): Promise<string[]> {
  const rows = await query(
    url,
    `WITH tables AS (SELECT * FROM pg_class WHERE relnamespace = 'waybill'::regnamespace AND relkind IN ('r', 'p', 'v'))
     SELECT concat_ws(' ', relname, reloptions) AS line FROM tables
     UNION ALL
     SELECT concat_ws(' ', relname, attnum, attname, format_type(atttypid, atttypmod), attcollation::regcollation,
                      attnotnull, attidentity, pg_get_expr(adbin, adrelid))
     FROM tables t JOIN pg_attribute ON attrelid = t.oid AND attnum > 0 AND NOT attisdropped
     LEFT JOIN pg_attrdef ON (adrelid, adnum) = (attrelid, attnum)
     UNION ALL
     SELECT concat_ws(' ', relname, conname, pg_get_constraintdef(c.oid)) FROM tables t JOIN pg_constraint c ON conrelid = t.oid
     UNION ALL
     SELECT pg_get_indexdef(indexrelid) FROM tables t JOIN pg_index ON indrelid = t.oid
     UNION ALL
     SELECT pg_get_triggerdef(g.oid) FROM tables t JOIN pg_trigger g ON tgrelid = t.oid AND NOT tgisinternal
     UNION ALL
     SELECT pg_get_functiondef(oid) FROM pg_proc WHERE pronamespace = 'waybill'::regnamespace`,
  );
  return rows.map(({ line }) => line.replace(/\s+/g, ' ')).sort();
}
