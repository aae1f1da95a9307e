"""Time azar beside its peers and compare each ratio with its floor.

Run ``python -m benchmarks`` from the root of the checkout. The rows are in ``table.py``.
"""
