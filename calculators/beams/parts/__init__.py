"""The stretches of working that the beam calculators are composed from."""
