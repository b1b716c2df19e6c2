"""Drawings of columns."""
