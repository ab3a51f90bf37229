"""Users' dictionaries: CSV files and the papers' notation, read, checked and appended to."""
