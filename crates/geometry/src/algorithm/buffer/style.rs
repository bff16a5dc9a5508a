//! How a buffer treats ends and corners, and the text in which PostGIS users say so.

use crate::algorithm::settings::{self, Setting};
use crate::{Condition, Error, Result, limits};

/// The end of a line.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Cap {
    Round,
    Flat,
    Square,
    /// Flat, and through the end point itself: another stretch of the line goes on from here.
    Seam,
}

/// The outside of a corner.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Join {
    Round,
    Mitre,
    Bevel,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Side {
    Both,
    Left,
    Right,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Style {
    pub quadrant_segments: u32,
    /// At the start and at the end.
    pub caps: [Cap; 2],
    pub join: Join,
    /// How far a mitre may reach from its vertex, as a multiple of the distance.
    pub mitre_limit: f64,
    pub side: Side,
    /// Whether round parts are true arcs, rather than segments.
    pub has_arcs: bool,
}

impl Default for Style {
    /// Eight segments in a quarter circle fall 0.48% short of the distance.
    fn default() -> Self {
        Self::round(8)
    }
}

impl From<u32> for Style {
    fn from(quadrant_segments: u32) -> Self {
        Self::round(quadrant_segments)
    }
}

impl Style {
    pub const fn round(quadrant_segments: u32) -> Self {
        let (caps, join) = ([Cap::Round; 2], Join::Round);
        Self { quadrant_segments, caps, join, mitre_limit: 5.0, side: Side::Both, has_arcs: false }
    }

    /// Reads settings such as `endcap=flat join=mitre`.
    pub fn parse(text: &str) -> Result<Self> {
        Self::of_settings(
            settings::read(text)?,
            "quad_segs, endcap, join, mitre_limit, side and arcs",
        )
    }

    /// As [`Self::parse`], where a setting such as `unit=km` may name the unit of the distance.
    pub fn parse_with_unit(text: &str) -> Result<(Self, Option<String>)> {
        let (mut units, others): (Vec<Setting>, _) =
            settings::read(text)?.into_iter().partition(|setting| setting.key == "unit");
        let known = "unit, quad_segs, endcap, join, mitre_limit, side and arcs";
        Ok((Self::of_settings(others, known)?, units.pop().map(|unit| unit.value)))
    }

    fn of_settings(settings: Vec<Setting>, known: &str) -> Result<Self> {
        const CAPS: [(&str, Cap); 4] = [
            ("round", Cap::Round),
            ("flat", Cap::Flat),
            ("butt", Cap::Flat),
            ("square", Cap::Square),
        ];
        const JOINS: [(&str, Join); 4] = [
            ("round", Join::Round),
            ("mitre", Join::Mitre),
            ("miter", Join::Mitre),
            ("bevel", Join::Bevel),
        ];
        const SIDES: [(&str, Side); 3] =
            [("both", Side::Both), ("left", Side::Left), ("right", Side::Right)];
        let mut style = Self::default();
        for setting in settings {
            match setting.key.as_str() {
                "quad_segs" => style.quadrant_segments = setting.number()? as u32,
                "endcap" => style.caps = [setting.choice(&CAPS)?; 2],
                "join" => style.join = setting.choice(&JOINS)?,
                "mitre_limit" | "miter_limit" => style.mitre_limit = setting.number()?,
                "side" => style.side = setting.choice(&SIDES)?,
                "arcs" => style.has_arcs = setting.choice(&[("false", false), ("true", true)])?,
                _ => return Err(setting.unknown(known)),
            }
        }
        Ok(style)
    }

    /// Is the buffer simply all that lies within the distance?
    pub fn is_round(&self) -> bool {
        self.caps == [Cap::Round; 2] && self.join == Join::Round && self.side == Side::Both
    }

    /// The same request with no [`Side::Right`], which is the left at a negative distance.
    pub fn leftwards(self, distance: f64) -> (Self, f64) {
        match self.side {
            Side::Right => (Self { side: Side::Left, ..self }, -distance),
            _ => (self, distance),
        }
    }

    /// The style for a stretch of a line, given whether it holds the line's start and its end.
    ///
    /// Neighbouring stretches must share a segment, so that one of them draws each corner.
    pub fn for_stretch(self, holds: [bool; 2]) -> Self {
        Self { caps: [0, 1].map(|end| if holds[end] { self.caps[end] } else { Cap::Seam }), ..self }
    }

    /// `what` names a result that cannot have arcs.
    pub(crate) fn refuse_arcs(&self, what: &str) -> Result<()> {
        if !self.has_arcs {
            return Ok(());
        }
        Err(Error::new(Condition::InvalidArgument, format!("{what} cannot have true arcs."))
            .with_hint("Leave out arcs=true, which is for buffers in the plane."))
    }

    pub(crate) fn check(&self, distance: f64) -> Result<()> {
        const MOST: u32 = limits::MAX_QUADRANT_SEGMENTS;
        if !distance.is_finite() {
            let detail = format!("The distance is {distance}.");
            return Err(
                Error::new(Condition::InvalidArgument, detail).with_hint("Give a finite number.")
            );
        }
        let (condition, detail) = match self.quadrant_segments {
            1..=MOST => return Ok(()),
            0 => (Condition::InvalidArgument, "The number of segments is not positive."),
            _ => (Condition::LimitExceeded, "The number of segments is too large."),
        };
        Err(Error::new(condition, detail)
            .with_hint(format!("Give from 1 to {MOST} segments for a quarter circle.")))
    }
}
