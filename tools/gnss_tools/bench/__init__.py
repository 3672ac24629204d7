"""The benchmark: this driver and its peers, on the same bytes."""
