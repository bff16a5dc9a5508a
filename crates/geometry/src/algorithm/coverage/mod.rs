//! Coverages: sets of surfaces that do not overlap, and have the same vertices along shared borders.
