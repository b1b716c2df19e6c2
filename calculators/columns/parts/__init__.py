"""What the column calculators share."""
