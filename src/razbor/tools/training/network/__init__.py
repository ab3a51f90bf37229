"""Trains the network of the scorer. Only this package needs PyTorch, rumorph and Natasha."""
