"""razbor inside other libraries."""
