//! The points of two shapes that are farthest apart, exact on arcs.
//!
//! Of straight shapes these are corners of the convex hulls. Their difference is a corner of the
//! hulls' Minkowski difference, whose edges are those of both hulls in the order of their direction.
//! An arc's farthest point is one of its ends, or lies straight beyond its centre.
