"""Life tables from death registers, and how complete the registers are."""
