//! Clipping by a box in one pass, which trusts its input where an intersection would check it.
