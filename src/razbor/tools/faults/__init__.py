"""What is wrong with a word, and which word was meant."""

from razbor.tools.faults.fault import Fault
from razbor.tools.faults.finder import Unknown, WordFaults

__all__ = ["Fault", "Unknown", "WordFaults"]
