//! Approximates arcs in steps of a chosen angle, with the choices that PostGIS offers.
//!
//! Unlike [`linearize`], this does not keep an arc's middle control point as a vertex.
