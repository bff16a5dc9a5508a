//! The largest circle inside surfaces, or else between the parts of a shape.
//!
//! This is a search for the pole of inaccessibility, after Garcia-Castellanos and Lombardo. No place
//! in a square is farther from the outline than its centre is, plus half its diagonal. The square
//! with the greatest such bound is quartered, until none promises enough.
