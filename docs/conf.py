"""Sphinx's settings. tools/make_site.py gathers the pages."""

from azar import __version__ as release  # noqa: F401

project = "azar"
extensions = ["myst_parser", "sphinx.ext.autodoc", "sphinx.ext.napoleon"]
html_theme = "furo"
html_title = "azar"
html_show_copyright = False
myst_heading_anchors = 3
default_role = "code"
autodoc_typehints = "none"
napoleon_use_ivar = True
napoleon_use_param = False  # types are prose, and two classes are named Generator
toc_object_entries_show_parents = "hide"
