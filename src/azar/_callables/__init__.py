"""Calling a user's function, and finding out what it looks like from its values at points."""
