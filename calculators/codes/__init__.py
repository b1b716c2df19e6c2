"""The rules of the standards: a package a standard, a file a topic."""
