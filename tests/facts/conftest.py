import pytest

from couplewise.facts import load_vocabulary, read_drive


@pytest.fixture(scope="session")
def vocabulary():
    return load_vocabulary()


@pytest.fixture
def read(vocabulary):
    """Reads the given keys on top of the least that a drive needs."""
    return lambda **given: read_drive({"torque": 100} | given, vocabulary)
