//! Which way one line crosses another.
