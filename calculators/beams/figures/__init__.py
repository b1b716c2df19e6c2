"""Drawings of beams."""
