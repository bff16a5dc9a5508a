//! The direction in which the rings of surfaces run. Holes run against their exterior ring.
