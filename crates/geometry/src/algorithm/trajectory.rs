//! Lines whose M is the time, along which a point moves evenly from vertex to vertex.
//!
//! Between two times at which either point passes a vertex, one moves evenly as seen from the
//! other. So their closest approach in that span is the foot of a perpendicular.
