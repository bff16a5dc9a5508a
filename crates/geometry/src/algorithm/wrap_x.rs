//! Cuts a geometry along a vertical line, and moves one side of it along the X axis.
