"""Checking: requests for review, comment threads, and approval."""
