//! The least distance by which a vertex could move onto another vertex, or onto another segment.
