//! Groups of rows that lie near each other.
