"""The indexing aid: proposes dictionary rows for a new word, and asks what would settle the choice."""
