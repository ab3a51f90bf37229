"""What is wrong with a word, and which word was meant."""

from razbor.tools.faults.fault import Cost, Fault
from razbor.tools.faults.finder import Unknown, WordFaults

__all__ = ["Cost", "Fault", "Unknown", "WordFaults"]
