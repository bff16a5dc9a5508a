-- Rows that stay locked beyond a transaction, for whoever lacks the lock's token. The locks are kept in a table of
-- the caller's, authorization_table, and a transaction's tokens in a setting that ends with it.

CREATE FUNCTION LongTransactionsEnabled() RETURNS boolean STABLE RETURN to_regclass('authorization_table') IS NOT NULL;
COMMENT ON FUNCTION LongTransactionsEnabled() IS 'Is there a table of locks?';

CREATE FUNCTION EnableLongTransactions() RETURNS text LANGUAGE plpgsql AS $$
BEGIN
  IF NOT @extschema@.LongTransactionsEnabled() THEN
    CREATE TABLE authorization_table (toid oid, rid text, expires timestamp, authid text);
  END IF;
  RETURN 'Long transactions support enabled';
END $$;
COMMENT ON FUNCTION EnableLongTransactions() IS 'Makes the table of locks.';

CREATE FUNCTION DisableLongTransactions() RETURNS text LANGUAGE plpgsql AS $$
DECLARE
  guard record;
BEGIN
  FOR guard IN
    SELECT tgname, tgrelid::regclass FROM pg_catalog.pg_trigger WHERE tgfoid = '@extschema@.CheckAuthTrigger'::regproc
  LOOP
    EXECUTE pg_catalog.format('DROP TRIGGER IF EXISTS %I ON %s', guard.tgname, guard.tgrelid);
  END LOOP;
  DROP VIEW IF EXISTS authorized_tables;
  DROP TABLE IF EXISTS authorization_table;
  RETURN 'Long transactions support disabled';
END $$;
COMMENT ON FUNCTION DisableLongTransactions() IS 'Drops the table of locks, and the triggers that check it.';

CREATE FUNCTION sqlmm_tokens() RETURNS text[] STABLE
  RETURN nullif(current_setting('postgis.lock_tokens', true), '')::text[];

CREATE FUNCTION AddAuth(text) RETURNS boolean STRICT
  RETURN set_config('postgis.lock_tokens', array_append(sqlmm_tokens(), $1)::text, true) IS NOT NULL;
COMMENT ON FUNCTION AddAuth(text) IS 'Lets this transaction change the rows that are locked with a token.';

-- Its argument is the column that identifies a row.
CREATE FUNCTION CheckAuthTrigger() RETURNS trigger LANGUAGE plpgsql AS $$
DECLARE
  row_id text;
BEGIN
  EXECUTE pg_catalog.format('SELECT ($1).%I::text', TG_ARGV[0]) INTO row_id USING OLD;
  IF EXISTS (
    SELECT FROM authorization_table
    WHERE (toid, rid) = (TG_RELID, row_id) AND expires >= pg_catalog.now()
      AND (authid = ANY (@extschema@.sqlmm_tokens())) IS NOT TRUE
  ) THEN
    RAISE insufficient_privilege USING
      MESSAGE = pg_catalog.format('%s where "%s" = %L requires authorization', TG_OP, TG_ARGV[0], row_id),
      HINT = 'Give the token of its lock to AddAuth in this transaction.';
  END IF;
  RETURN CASE TG_OP WHEN 'DELETE' THEN OLD ELSE NEW END;
END $$;

CREATE FUNCTION CheckAuth(text, text, text) RETURNS int4 LANGUAGE plpgsql STRICT AS $$
BEGIN
  EXECUTE pg_catalog.format('CREATE OR REPLACE TRIGGER check_auth BEFORE UPDATE OR DELETE ON %s
    FOR EACH ROW EXECUTE FUNCTION %s.CheckAuthTrigger(%L)', @extschema@.sqlmm_table($1, $2), '@extschema@', $3);
  RETURN 0;
END $$;
CREATE FUNCTION CheckAuth(text, text) RETURNS int4 STRICT RETURN CheckAuth('', $1, $2);
COMMENT ON FUNCTION CheckAuth(text, text, text) IS 'Makes a table respect locks on the values of a column.';
COMMENT ON FUNCTION CheckAuth(text, text) IS 'Makes a table respect locks on the values of a column.';

-- The arguments are schema, table, the row's identifier, the token and when the lock ends.
CREATE FUNCTION LockRow(text, text, text, text, timestamp) RETURNS int4 LANGUAGE plpgsql STRICT AS $$
DECLARE
  relation oid := @extschema@.sqlmm_table($1, $2);
BEGIN
  -- Two callers must not both find the row free.
  LOCK TABLE authorization_table IN SHARE ROW EXCLUSIVE MODE;
  DELETE FROM authorization_table WHERE expires < pg_catalog.now();
  INSERT INTO authorization_table SELECT relation, $3, $5, $4
  WHERE NOT EXISTS (SELECT FROM authorization_table WHERE (toid, rid) = (relation, $3));
  RETURN FOUND::int4;
END $$;
COMMENT ON FUNCTION LockRow(text, text, text, text, timestamp) IS 'Locks a row, and gives 0 if it was locked already.';

CREATE FUNCTION LockRow(text, text, text, timestamp without time zone) RETURNS int4
  STRICT RETURN LockRow('', $1, $2, $3, $4);
CREATE FUNCTION LockRow(text, text, text, text) RETURNS int4
  STRICT RETURN LockRow($1, $2, $3, $4, localtimestamp + '1 hour');
CREATE FUNCTION LockRow(text, text, text) RETURNS int4
  STRICT RETURN LockRow('', $1, $2, $3);
COMMENT ON FUNCTION LockRow(text, text, text, timestamp without time zone) IS
  'Locks a row, by default for an hour, and gives 0 if it was locked already.';
COMMENT ON FUNCTION LockRow(text, text, text, text) IS
  'Locks a row, by default for an hour, and gives 0 if it was locked already.';
COMMENT ON FUNCTION LockRow(text, text, text) IS
  'Locks a row, by default for an hour, and gives 0 if it was locked already.';

CREATE FUNCTION UnlockRows(text) RETURNS int4 LANGUAGE plpgsql STRICT AS $$
DECLARE
  freed int4;
BEGIN
  DELETE FROM authorization_table WHERE authid = $1;
  GET DIAGNOSTICS freed = ROW_COUNT;
  RETURN freed;
END $$;
COMMENT ON FUNCTION UnlockRows(text) IS 'Ends the locks with a token, and counts them.';
