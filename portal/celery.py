"""The Celery app: over Redis if REDIS_URL is set, and otherwise over a SQLite file."""

import os
from typing import Any

from celery import Celery
from django.conf import settings

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "portal.settings")

QUEUE = "soffit"

if settings.REDIS_URL:
    _broker = settings.REDIS_URL
    _options: dict[str, Any] = {"socket_connect_timeout": 2, "socket_timeout": 10}
else:
    from kombu.transport.sqlalchemy import Transport

    Transport.polling_interval = 0.1  # as an option it would be passed to SQLAlchemy, and refused
    _broker = f"sqla+sqlite:///{settings.BROKER_FILE}"
    _options = {"connect_args": {"timeout": 10}}

app = Celery("soffit", include=["portal.jobs.tasks"])
app.conf.update(
    broker_url=_broker,
    broker_transport_options=_options,
    broker_connection_retry_on_startup=True,
    broker_connection_max_retries=None,
    task_default_queue=QUEUE,
    task_ignore_result=True,
    worker_enable_remote_control=False,
    worker_hijack_root_logger=False,
    worker_pool="solo",
    worker_prefetch_multiplier=1,
)
