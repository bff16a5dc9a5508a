//! Chaikin's smoothing: each corner is cut off a quarter of the way along both its segments.
