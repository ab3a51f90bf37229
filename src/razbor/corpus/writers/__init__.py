"""Sentences to text, in each output format."""
