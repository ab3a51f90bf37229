"""The paradigms that an unlisted word could have, by analogy with listed ones."""
