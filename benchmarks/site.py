"""A Soffit of its own for a benchmark: an empty data folder, on SQLite."""

import atexit
import os
import shutil
import tempfile
from functools import cache
from typing import TYPE_CHECKING

import django
from django.core.management import call_command

if TYPE_CHECKING:
    from portal.projects.models import Project
    from portal.teams.models import User


@cache
def set_up() -> None:
    for name in ("SOFFIT_URL", "SOFFIT_DEBUG", "DATABASE_URL", "REDIS_URL"):
        os.environ.pop(name, None)
    folder = tempfile.mkdtemp(prefix="soffit-bench-")
    atexit.register(shutil.rmtree, folder, ignore_errors=True)
    os.environ.update(SOFFIT_DATA=folder, DJANGO_SETTINGS_MODULE="portal.settings")
    django.setup()
    call_command("migrate", verbosity=0)


@cache
def office() -> tuple["User", "Project"]:
    set_up()
    from portal.teams.actions import found_team
    from portal.teams.models import User

    owner = User.objects.create(email="bench@example.com", name="Benchmark")
    return owner, found_team(owner).projects.get()
