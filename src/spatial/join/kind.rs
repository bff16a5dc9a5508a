//! Which rows a join gives.

use std::ffi::CStr;

use pgrx::pg_sys::JoinType;

/// Named as a hash join's are, with the streamed side on the left.
#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Inner,
    Left,
    Right,
    Full,
    Semi,
    RightSemi,
    Anti,
    RightAnti,
}

impl Kind {
    /// In the order of their numbers in a plan.
    pub const ALL: [Self; 8] = {
        use Kind::*;
        [Inner, Left, Right, Full, Semi, RightSemi, Anti, RightAnti]
    };

    /// The kind that streams the planner's outer side, and the one that streams its inner side if
    /// the planner will not ask for that itself in every version of the server.
    pub fn serving(asked: JoinType::Type) -> Option<(Self, Option<Self>)> {
        Some(match asked {
            JoinType::JOIN_INNER => (Self::Inner, None),
            JoinType::JOIN_FULL => (Self::Full, None),
            JoinType::JOIN_LEFT => (Self::Left, Some(Self::Right)),
            JoinType::JOIN_SEMI => (Self::Semi, Some(Self::RightSemi)),
            JoinType::JOIN_ANTI => (Self::Anti, Some(Self::RightAnti)),
            _ => return None,
        })
    }

    pub fn name(self) -> &'static CStr {
        [c"Inner", c"Left", c"Right", c"Full", c"Semi", c"Right Semi", c"Anti", c"Right Anti"]
            [self as usize]
    }

    pub fn gives_matches(self) -> bool {
        !matches!(self, Self::Anti | Self::RightAnti)
    }

    pub fn gives_unmatched_streamed_rows(self) -> bool {
        matches!(self, Self::Left | Self::Full | Self::Anti)
    }

    pub fn gives_unmatched_indexed_rows(self) -> bool {
        matches!(self, Self::Right | Self::Full | Self::RightAnti)
    }

    pub fn is_outer(self) -> bool {
        self.gives_unmatched_streamed_rows() || self.gives_unmatched_indexed_rows()
    }

    /// Is a streamed row done with after its first match?
    pub fn settles_streamed_rows(self) -> bool {
        matches!(self, Self::Semi | Self::Anti)
    }

    /// Is an indexed row done with after its first match?
    pub fn settles_indexed_rows(self) -> bool {
        matches!(self, Self::RightSemi | Self::RightAnti)
    }

    /// Must it know which indexed rows have had a match? Workers cannot tell each other.
    pub fn marks_indexed_rows(self) -> bool {
        self.gives_unmatched_indexed_rows() || self.settles_indexed_rows()
    }
}
