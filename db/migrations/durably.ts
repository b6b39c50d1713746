/** PL/pgSQL that makes its transaction wait for the disk, on a server that is set not to. Stricter settings stay. */
export const DURABLY = `IF current_setting('synchronous_commit') = 'off' THEN
      PERFORM set_config('synchronous_commit', 'on', true);
    END IF;`;
