//! Square and hexagonal cells.
