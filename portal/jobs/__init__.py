"""Long work, done by Celery workers. The rows here are the truth; a message is only a nudge."""
