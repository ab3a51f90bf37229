"""What every layer needs: errors, decoding, the cache, files and progress."""
