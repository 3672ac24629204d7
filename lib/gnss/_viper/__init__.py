# Generated from _plain/__init__.py by `python -m gnss_tools.twins`; edit that.
