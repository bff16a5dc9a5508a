//! A simpler polygon that covers the original, or that the original covers.
//!
//! An outer hull fills in concave corners, and an inner one cuts off convex corners, the smallest
//! first. A corner stays while another vertex lies in its triangle: any edge that the shortcut would
//! cross has an end there. So rings never come to cross or touch.
