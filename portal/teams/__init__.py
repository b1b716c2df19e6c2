"""People, and the teams that they work in."""
