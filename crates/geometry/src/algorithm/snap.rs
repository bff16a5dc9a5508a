//! Pulls a geometry onto the nearby vertices of another.
