#!/usr/bin/env bash
# Runs the tests on the oldest Python and NumPy that azar accepts, then on the newest. Each gets a copy
# of the tree under build/versions. Run it as `make test-versions OLDEST=python3.11 NEWEST=python3.13`.
set -euo pipefail

try() { # folder, Python, requirement for NumPy
    local tree=build/versions/$1
    rm -rf "$tree" && mkdir -p "$tree"
    git ls-files -co --exclude-standard | tar -c -T - | tar -x -C "$tree"
    echo "$3" >"$tree/constraints.txt"
    PIP_CONSTRAINT=$PWD/$tree/constraints.txt make -C "$tree" test PYTHON="$2"
    "$tree/.venv/bin/python" -c "import sys, numpy; print('Passed on', sys.version, 'with NumPy', numpy.__version__)"
}

try oldest "$OLDEST" "numpy==2.0.*"
try newest "$NEWEST" numpy
