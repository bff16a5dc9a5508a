//! The rectangle of least area around a shape, at any angle.
//!
//! One of its sides lies along an edge of the convex hull. Toussaint's rotating calipers visit these
//! edges in turn, while the corners that touch the other three sides only ever move on.
