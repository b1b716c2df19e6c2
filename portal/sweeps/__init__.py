"""Running a calculator over ranges of its inputs, and choosing among the results."""
