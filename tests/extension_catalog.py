"""Describes all that the catalog holds of both extensions, without the OIDs that differ between databases."""

MEMBERS = """
    WITH member AS (
      SELECT classid, objid, pg_describe_object(classid, objid, 0) AS name, extname
      FROM pg_depend JOIN pg_extension ON (pg_extension.oid, deptype) = (refobjid, 'e') AND extname ~ '^sqlmm')"""

# A catalog, the catalog and column that name the member which its rows belong to, and what to say of each row.
# The row itself is named `entry`.
ASPECTS = [
    ("pg_proc", "pg_proc", "oid", "proacl, proparallel, CASE WHEN prokind = 'a' THEN pg_get_function_arguments(objid)"
     " || pg_get_function_result(objid) ELSE pg_get_functiondef(objid) END"),
    ("pg_aggregate", "pg_proc", "aggfnoid", "aggsortop::regoperator, aggtranstype::regtype, aggmtranstype::regtype,"
     " to_jsonb(entry) - '{aggsortop,aggtranstype,aggmtranstype}'::text[]"),
    ("pg_type", "pg_type", "oid", "format_type(typbasetype, typtypmod),"
     " to_jsonb(entry) - '{oid,typnamespace,typrelid,typelem,typarray,typbasetype,typdefaultbin}'::text[]"),
    ("pg_constraint", "pg_type", "contypid", "conname, pg_get_constraintdef(oid)"),
    ("pg_cast", "pg_cast", "oid", "castfunc::regprocedure, castcontext, castmethod"),
    ("pg_operator", "pg_operator", "oid", "oprcode::regprocedure, oprresult::regtype, oprcom::regoperator,"
     " oprnegate::regoperator, oprrest, oprjoin, oprcanmerge, oprcanhash"),
    ("pg_opclass", "pg_opclass", "oid", "opcintype::regtype, opckeytype::regtype, opcdefault,"
     " pg_describe_object('pg_opfamily'::regclass, opcfamily, 0)"),
    ("pg_amop", "pg_opfamily", "amopfamily", "amopstrategy, amopopr::regoperator, amoppurpose,"
     " (SELECT opfname FROM pg_opfamily WHERE oid = amopsortfamily)"),
    ("pg_amproc", "pg_opfamily", "amprocfamily", "pg_describe_object(entry.tableoid, oid, 0)"),
    ("pg_namespace", "pg_namespace", "oid", "nspacl"),
    ("pg_class", "pg_class", "oid", "relacl, reloptions"),
    ("pg_attribute", "pg_class", "attrelid", "attnum, attname, format_type(atttypid, atttypmod), attnotnull, attacl"),
    ("pg_attrdef", "pg_class", "adrelid", "adnum, pg_get_expr(adbin, adrelid)"),
    ("pg_constraint", "pg_class", "conrelid", "conname, pg_get_constraintdef(oid)"),
    ("pg_index", "pg_class", "indrelid", "pg_get_indexdef(indexrelid)"),
    # The definition of a view is its rule _RETURN.
    ("pg_rewrite", "pg_class", "ev_class", "pg_get_ruledef(oid), ev_enabled"),
    ("pg_trigger", "pg_class", "tgrelid", "CASE WHEN NOT tgisinternal THEN pg_get_triggerdef(oid) END, tgenabled"),
]  # fmt: skip

FACTS = [
    "SELECT name, 'member of ' || extname FROM member",
    *(
        f"""SELECT name, '{catalog} ' || ROW({columns}) FROM member
            JOIN {catalog} AS entry ON (classid, objid) = ('{owner}'::regclass, entry.{key}::oid)"""
        for catalog, owner, key, columns in ASPECTS
    ),
    """SELECT name, 'comment ' || ROW(objsubid, description) FROM member
       JOIN pg_description ON (classid, objid) = (classoid, objoid)""",
    """SELECT name, 'privileges that a dump leaves out ' || ROW(objsubid, initprivs) FROM member
       JOIN pg_init_privs ON (classid, objid) = (classoid, objoid)""",
    """SELECT extname::text, ROW(extversion, extconfig::regclass[], extcondition)::text FROM pg_extension""",
]


def describe(db):
    """A set of pairs: an object, and a fact about it."""
    facts = set(db.execute(MEMBERS + " UNION ALL ".join(FACTS)))
    tables = db.execute(f"""{MEMBERS} SELECT objid::regclass::text FROM member
        JOIN pg_class ON (classid, objid, 'r') = (pg_class.tableoid, oid, relkind)""")
    for (table,) in tables.fetchall():
        facts.update(db.execute(f"SELECT %s::text, 'row ' || entry FROM {table} AS entry", [table]))
    return facts


def differences(updated, new):
    """The facts that hold in only one of two databases."""
    ours, theirs = describe(updated), describe(new)
    return sorted((*fact, "updated" if fact in ours else "new") for fact in ours ^ theirs)
