"""Indexes OpenCorpora's dictionary into bases and formats."""
