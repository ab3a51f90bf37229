"""The grammar, as clingo programs."""
