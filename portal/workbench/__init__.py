"""The calculator pages, generated from the catalogue."""
