"""The whole beam: its actions, the check of a design, and the choice of one."""
