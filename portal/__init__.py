"""The web portal and the command line. Nothing here computes engineering."""
