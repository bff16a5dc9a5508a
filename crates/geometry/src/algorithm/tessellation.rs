//! Square and hexagonal cells that tile the plane, numbered by column and row.
