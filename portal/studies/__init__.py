"""Running the studies that calculators offer."""
