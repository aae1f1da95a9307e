"""Compiled bindings to the C core. Private."""
