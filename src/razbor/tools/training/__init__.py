"""Trains the scorer from CoNLL-U files, and measures against them."""
