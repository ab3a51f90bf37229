"""Generation: words, compounds and noun phrases in the forms that are asked for."""
