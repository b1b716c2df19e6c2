"""Solvers and statics that know no standard."""
