"""Builds cython_walk.pyx against an installed azar."""

from Cython.Build import cythonize
from setuptools import Extension, setup

import azar

extension = Extension(
    "cython_walk",
    ["cython_walk.pyx"],
    include_dirs=[azar.get_include()],
    library_dirs=[azar.get_library_dir()],
    libraries=["azar"],
)
setup(ext_modules=cythonize([extension], language_level=3))
