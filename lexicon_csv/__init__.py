"""The tables and dictionaries, as CSV."""
