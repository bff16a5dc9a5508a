//! Points in space with weights, moved and scaled so that no sum of them overflows.
