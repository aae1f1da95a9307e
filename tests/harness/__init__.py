"""Tables of distributions with their exact laws, and the machinery that tests a sampler on them.

To cover a new distribution, add its CDF to `laws` and a `row(...)` to a file in `tables`. The fit
and stream-contract tests pick the row up from there.
"""
