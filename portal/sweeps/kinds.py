from portal.jobs.kinds import Kind
from portal.jobs.views import show_file
from portal.sweeps import export, views
from portal.sweeps.sweep import Sweep

SWEEP = Kind(lambda job, part, progress: Sweep(job).run(part, progress), views.show, views.again)
EXPORT = Kind(export.work, show_file)
