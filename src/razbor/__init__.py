"""A morphological analyser of Russian that can say why."""
