//! A reference system and what its coordinates mean.

use std::cell::OnceCell;

use super::proj::{Axes, Crs};
use super::reprojection::Sheet;
use super::{Authority, wkt};
use crate::{Condition, Error, Rect, Result, Xy};

/// Where a system's coordinates lie.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Space {
    /// Longitude and latitude on an ellipsoid, whose radius is in metres.
    Geographic { equatorial_radius: f64, flattening: f64, degrees_per_unit: f64 },
    /// A projected, geocentric or local system.
    Cartesian { metres_per_unit: f64 },
}

pub struct System {
    pub space: Space,
    /// Does the authority put latitude or northing first? We swap the two then.
    pub is_northing_first: bool,
    pub definition: String,
    pub(super) crs: Crs,
    pub(super) height_unit: Option<f64>,
    pub(super) is_geocentric: bool,
    sheet: OnceCell<Option<Sheet>>,
}

impl System {
    /// Reads well-known text, an authority's code such as `EPSG:4326`, or a PROJ string.
    pub fn new(definition: &str) -> Result<Self> {
        let definition = wkt::trimmed(definition);
        let crs = if let Some((authority, code)) = authority_code(definition) {
            Crs::from_code(&authority.to_ascii_uppercase(), code)
        } else if definition.starts_with('+') || definition.starts_with("proj=") {
            Crs::from_text(&format!("{definition} +type=crs"))
        } else if is_identifier(definition) {
            Crs::from_text(definition)
        } else {
            Crs::from_text(&wkt::normalized(definition)?)
        };
        let crs = crs.map_err(unusable)?;
        let axes = crs.axes().map_err(unusable)?;
        let space =
            space(&axes).ok_or_else(|| unusable("a unit or axis is out of range".into()))?;
        let (name, [direction, second]) = (&axes.first_name, &axes.directions);
        // Around a pole both axes point north or south, and only their names tell them apart.
        let is_northing_first = match direction == second {
            true => name.eq_ignore_ascii_case("northing"),
            false => direction == "north" && second == "east",
        };
        let Axes { height_unit, is_geocentric, .. } = axes;
        let definition = definition.to_owned();
        let sheet = OnceCell::new();
        Ok(Self { space, is_northing_first, definition, crs, height_unit, is_geocentric, sheet })
    }

    pub fn is_geographic(&self) -> bool {
        matches!(self.space, Space::Geographic { .. })
    }

    /// Is there a third axis? A geocentric system has one.
    pub fn has_height(&self) -> bool {
        self.height_unit.is_some()
    }

    /// The size of a coordinate unit. For an angle, that is along the equator.
    pub fn metres_per_unit(&self) -> f64 {
        match self.space {
            Space::Cartesian { metres_per_unit } => metres_per_unit,
            Space::Geographic { equatorial_radius, degrees_per_unit, .. } => {
                equatorial_radius * degrees_per_unit.to_radians()
            }
        }
    }

    /// Of two operands, the one that ranks lower is moved into the other's system: the smaller
    /// one, and of two points the one that is not projected.
    pub fn rank(&self, bounds: &Rect) -> (bool, f64, bool) {
        let size = bounds.min.distance(bounds.max) * self.metres_per_unit();
        (!self.is_geocentric, size, !self.is_geographic())
    }

    /// Roughly how far apart two nearby positions are.
    pub(super) fn metres_apart(&self, a: Xy, b: Xy) -> f64 {
        let east = self.sheet().map_or(b.x, |sheet| sheet.nearest_copy(b.x, a.x)) - a.x;
        let narrowing = self.pole().map_or(1.0, |pole| (90.0 * a.y / pole).to_radians().cos());
        Xy::new(east * narrowing, b.y - a.y).length() * self.metres_per_unit()
    }

    /// The Y of the north pole, in a geographic system.
    pub(super) fn pole(&self) -> Option<f64> {
        match self.space {
            Space::Geographic { degrees_per_unit, .. } => Some(90.0 / degrees_per_unit),
            Space::Cartesian { .. } => None,
        }
    }

    pub(super) fn sheet(&self) -> Option<Sheet> {
        *self.sheet.get_or_init(|| Sheet::of(self))
    }

    /// The system as PROJ writes it, in ASCII so that any database encoding can hold it.
    pub fn wkt(&self) -> Result<String> {
        Ok(self.crs.wkt().map_err(unusable)?.replace(|c: char| !c.is_ascii(), "?"))
    }

    /// The system as `+proj=...`, which loses names and some datums.
    pub fn proj_string(&self) -> Option<String> {
        Some(self.crs.proj_string()?.trim_end_matches(" +type=crs").into())
    }

    /// Do coordinates mean the same in both, whatever their names and order of axes?
    pub fn is_equivalent(&self, other: &Self) -> bool {
        // Older tools add a datum shift to registered systems, which remain what they were.
        let is_shifted = |one: &Self, registered: &Self| {
            let base = one.crs.unbound().filter(|_| registered.crs.claimed_code().is_some());
            base.is_some_and(|base| base.is_equivalent(&registered.crs))
        };
        self.crs.is_equivalent(&other.crs) || is_shifted(self, other) || is_shifted(other, self)
    }

    /// Its code at an authority. A code in the definition counts only if the content agrees.
    pub fn code(&self, authority: Authority) -> Option<i32> {
        let is_same = |code: &i32| {
            // The first version of the text drops details, so the authority's goes through it too.
            let written =
                Self::new(&authority.definition(*code)).and_then(|official| official.wkt());
            written.and_then(|text| Self::new(&text)).is_ok_and(|other| self.is_equivalent(&other))
        };
        let base = self.crs.unbound();
        let crs = base.as_ref().unwrap_or(&self.crs);
        let resembling = || crs.candidates(authority.name()).into_iter().take(10).find(is_same);
        crs.claimed_code().filter(is_same).or_else(resembling)
    }
}

fn authority_code(definition: &str) -> Option<(&str, &str)> {
    let is_word = |text: &str| text.bytes().all(|b| b.is_ascii_alphanumeric() || b == b'_');
    definition.split_once(':').filter(|(authority, code)| is_word(authority) && is_word(code))
}

/// Is it a URN, or a compound code such as `EPSG:4326+5773`?
fn is_identifier(definition: &str) -> bool {
    let is_plain = definition.bytes().all(|b| b.is_ascii_alphanumeric() || b"_:+,.".contains(&b));
    is_plain && definition.contains(':') && definition.len() <= 256
}

fn space(axes: &Axes) -> Option<Space> {
    let is_sane = |size: f64| (1e-12..=1e12).contains(&size);
    let Some((major, minor)) = axes.ellipsoid else {
        return is_sane(axes.unit).then_some(Space::Cartesian { metres_per_unit: axes.unit });
    };
    // Definitions round the size of a degree or a grad to anything from 9 to 17 digits.
    let written = axes.unit.to_degrees();
    let exact = [1.0, 0.9].into_iter().find(|size| (written - size).abs() < 1e-7);
    (is_sane(written) && is_sane(major) && is_sane(minor)).then_some(Space::Geographic {
        equatorial_radius: major,
        flattening: (major - minor) / major,
        degrees_per_unit: exact.unwrap_or(written),
    })
}

fn unusable(reason: String) -> Error {
    Error::new(Condition::InvalidText, format!("The reference system is not usable: {reason}."))
        .with_hint("Give the whole text of a .prj file, or of an entry in the EPSG registry.")
}
