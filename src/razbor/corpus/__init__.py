"""Work on many documents: sharing it out, tables and concordances."""
