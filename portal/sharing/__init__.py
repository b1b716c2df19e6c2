"""Links that open certain revisions to someone with no account."""
