"""The transfer and generation dictionaries of French, and their import from FreeDict."""
