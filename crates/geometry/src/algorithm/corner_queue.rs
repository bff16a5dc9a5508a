//! The vertices of a ring or line, in the order of what it costs to remove them.
//!
//! The vertices form a doubly linked ring. Their costs are the leaves of a tournament tree, so that
//! a cost changes in place and the least is at the root. Of equal costs, the first vertex wins.
