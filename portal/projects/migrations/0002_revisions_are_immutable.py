"""The database itself refuses to change a revision.

SQLite drops a table's triggers when a migration rebuilds the table, so a migration that alters
Revision must run `protect` again. A test fails if it does not.
"""

from typing import Any

from django.db import migrations

STATEMENTS = {
    "sqlite": [
        "CREATE TRIGGER IF NOT EXISTS revision_is_immutable BEFORE UPDATE ON projects_revision "
        "BEGIN SELECT RAISE(ABORT, 'A revision is never changed.'); END"
    ],
    "postgresql": [
        "CREATE OR REPLACE FUNCTION refuse_revision_change() RETURNS trigger LANGUAGE plpgsql AS "
        "$$ BEGIN RAISE integrity_constraint_violation USING MESSAGE = 'A revision is never changed.'; END $$",
        "CREATE OR REPLACE TRIGGER revision_is_immutable BEFORE UPDATE ON projects_revision "
        "FOR EACH ROW EXECUTE FUNCTION refuse_revision_change()",
    ],
}


def protect(apps: Any, schema_editor: Any) -> None:
    for statement in STATEMENTS[schema_editor.connection.vendor]:
        schema_editor.execute(statement)


class Migration(migrations.Migration):
    dependencies = [("projects", "0001_initial")]
    operations = [migrations.RunPython(protect, migrations.RunPython.noop)]
