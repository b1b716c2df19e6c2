"""Calc sheets as PDF."""
