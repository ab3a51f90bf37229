"""Why an analysis stands or falls."""
