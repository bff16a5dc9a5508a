//! Why a shape is not valid.

use std::fmt;

use crate::Xy;
use crate::format::number;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fault {
    /// A curve has under two distinct points, or a ring or an arc under three.
    TooFewPoints,
    /// Rings cross, or share more than single points.
    SelfIntersection,
    RingSelfIntersection,
    HoleOutsideShell,
    NestedHoles,
    DisconnectedInterior,
    NestedShells,
}

/// A fault and a place where it shows.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Flaw {
    pub fault: Fault,
    pub place: Xy,
}

impl Fault {
    pub(super) fn at(self, place: Xy) -> Flaw {
        Flaw { fault: self, place }
    }

    /// The words by which other spatial databases know it, which people's scripts look for.
    pub fn name(self) -> &'static str {
        match self {
            Self::TooFewPoints => "Too few points in geometry component",
            Self::SelfIntersection => "Self-intersection",
            Self::RingSelfIntersection => "Ring Self-intersection",
            Self::HoleOutsideShell => "Hole lies outside shell",
            Self::NestedHoles => "Holes are nested",
            Self::DisconnectedInterior => "Interior is disconnected",
            Self::NestedShells => "Nested shells",
        }
    }
}

/// Such as `Self-intersection[1 2]`.
impl fmt::Display for Flaw {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [x, y] = [self.place.x, self.place.y].map(|ordinate| {
            let mut text = String::new();
            number::push(&mut text, ordinate);
            text
        });
        write!(f, "{}[{x} {y}]", self.fault.name())
    }
}
