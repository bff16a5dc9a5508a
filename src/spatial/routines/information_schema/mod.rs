//! What the views of the information schema need (clause 14).

mod geometry_columns;
mod sizings;
