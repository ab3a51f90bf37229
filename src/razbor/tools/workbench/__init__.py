"""What `razbor lexicon` does: check, show, decode, convert and export dictionaries."""
