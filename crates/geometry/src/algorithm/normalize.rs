//! One spelling for shapes that differ only in the direction, start and order of their parts.
//!
//! Vertices are ordered by X and then Y. A closed curve starts at its least vertex and runs
//! clockwise, but for a hole. An open one starts at its lesser end. Holes and members descend.
