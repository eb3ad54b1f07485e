"""dep turns a dictionary's typography into explicit trees, and loses nothing."""

from dep.dictionary import Dictionary, load_dictionary, shipped_dictionaries
from dep.errors import DepError, InputError, RuleError
from dep.tree import Diagnostic, Node, Record, Source

__version__ = "0.1.0"
__all__ = [
    "DepError",
    "Diagnostic",
    "Dictionary",
    "InputError",
    "Node",
    "Record",
    "RuleError",
    "Source",
    "load_dictionary",
    "shipped_dictionaries",
]
