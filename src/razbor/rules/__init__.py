"""Rule files, and the one module that talks to clingo."""
