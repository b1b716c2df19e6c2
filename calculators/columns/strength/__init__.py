"""The working that needs the strain-compatibility solver, and so NumPy.

The calculators import it when they run, so that loading the catalogue stays quick.
"""
