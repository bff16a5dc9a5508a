//! Lines whose M is the time.
