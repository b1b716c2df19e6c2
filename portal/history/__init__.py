"""The revisions of a calculation: listing, comparing, restoring and rechecking them."""
