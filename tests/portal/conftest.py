from types import SimpleNamespace

import pytest
from django.core.cache import caches
from django.test import Client

from portal.projects import actions
from portal.teams.models import Membership, Role, Team, User
from tests.portal.helpers import BEAM, PASSWORD, Server


@pytest.fixture(autouse=True)
def _empty_caches():
    for cache in caches.all():
        cache.clear()


def member(name, team, role):
    user = User(email=f"{name.lower()}@example.com", name=name)
    user.set_password(PASSWORD)
    user.save()
    Membership.objects.create(team=team, user=user, role=role)
    return user


@pytest.fixture
def office(db):
    """A team with one saved beam, a member in each role, and someone from another team."""
    team, other = Team.objects.create(name="Our firm"), Team.objects.create(name="Their firm")
    owner, outsider = member("Owner", team, Role.OWNER), member("Outsider", other, Role.OWNER)
    project = actions.create_project(owner, team, name="Warehouse", job_number="2417")
    return SimpleNamespace(
        team=team,
        owner=owner,
        engineer=member("Engineer", team, Role.ENGINEER),
        viewer=member("Viewer", team, Role.VIEWER),
        outsider=outsider,
        project=project,
        their_project=actions.create_project(outsider, other, name="Theirs"),
        calculation=actions.create_calculation(owner, project, "beam-design", BEAM, mark="B1"),
    )


@pytest.fixture
def browse():
    """A test client signed in as a user, or as nobody."""

    def as_user(user):
        client = Client()
        if user:
            client.force_login(user)
        return client

    return as_user


@pytest.fixture(scope="session")
def pango():
    try:
        import weasyprint  # noqa: F401
    except OSError:
        pytest.skip("Pango is not installed")


@pytest.fixture
def serve(tmp_path):
    """Starts `soffit serve` on a free loopback port, with an empty data folder."""
    servers = []

    def start(*arguments, **environment):
        servers.append(Server(tmp_path / "data", *arguments, **environment))
        return servers[-1]

    yield start
    for server in servers:
        server.stop()
