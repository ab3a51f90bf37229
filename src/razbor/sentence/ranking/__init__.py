"""Ranks what the rules let stand, with a linear model."""
