"""What every calculator is made of: inputs, formulas, the sheet and its drawings."""
