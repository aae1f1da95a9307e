"""The long statistical battery. Run it as `make battery`; docs/testing.md describes it."""
