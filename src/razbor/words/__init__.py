"""One word at a time: normalise, look up, solve."""
