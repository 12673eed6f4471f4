"""Programs that some tests need. Without one they skip, unless PASSBY_REQUIRE_TOOLS is set."""

import os
import shutil

import pytest


def find(*names):
    return next(filter(None, map(shutil.which, names)), None)


def missing(what):
    (pytest.fail if os.environ.get("PASSBY_REQUIRE_TOOLS") else pytest.skip)(f"{what} is not installed")
