//! The least circle around a shape, exact on arcs.
//!
//! This is the method of Elzinga and Hearn. Two or three points hold the circle. The point that is
//! farthest outside it joins them, and the least circle around these few is the next. It grows with
//! each round, and is the answer after a handful.
