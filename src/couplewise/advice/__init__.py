"""Works out the advice of `couplewise.guidance`, by running the rules on changed drives and on relatives."""

from couplewise.advice.adviser import Adviser

__all__ = ["Adviser"]
