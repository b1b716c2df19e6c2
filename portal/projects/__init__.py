"""Projects, their calculations and the revisions of those."""
