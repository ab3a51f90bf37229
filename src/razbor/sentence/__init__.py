"""The scorer, and the program that chooses a reading and a head for each token."""
