import pytest

from support import tools
from support.cells import Desk
from support.lab import chromium


@pytest.fixture
def desk():
    return Desk()


@pytest.fixture(scope="module")
def browser():
    with chromium() as found:
        yield found or tools.missing("Chromium")
