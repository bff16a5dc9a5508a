//! The place from which the distances to some points add up to the least.
//!
//! Weiszfeld's iteration moves to the mean of the points, each weighted by the inverse of its
//! distance. Vardi and Zhang's correction lets it land on a point, and leave it or stay.
