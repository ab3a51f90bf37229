"""Words in their sentence: the rules of asp/reading, phrase, clause and government."""
