"""What every layer needs and none owns: errors, checks on the caller's input, and the clock."""
