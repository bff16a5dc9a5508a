//! Cuts curves and surfaces into pieces that together are what they were.
