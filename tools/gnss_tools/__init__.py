"""Host-side tools: the `gnss` command, simulators and benchmarks. No public Python interface."""
