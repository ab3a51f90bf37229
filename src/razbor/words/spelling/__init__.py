"""Pre-1918 spelling, and further systems: asp/spelling/ holds a modern reading against what was typed."""
