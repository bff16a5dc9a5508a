//! The stretches that two sets of curves have in common.
