from portal.jobs.kinds import Kind
from portal.studies import study, views

STUDY = Kind(study.work, views.show, views.again)
