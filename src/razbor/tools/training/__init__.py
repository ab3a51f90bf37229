"""Trains the ranker from CoNLL-U files, and measures against them."""
