//! Adds, replaces and removes single vertices of a line, and chooses where a closed curve starts.
