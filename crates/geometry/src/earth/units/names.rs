//! The units of measure (clause 14.4).

use std::f64::consts::PI;

use crate::{Condition, Error, Result};

/// A name, the size in metres or radians, and a description.
pub type Unit = (&'static str, f64, &'static str);

pub const MAX_NAME_LENGTH: usize = 64;

const SURVEY_FOOT: f64 = 1200.0 / 3937.0;

pub const LINEAR: &[Unit] = &[
    ("METRE", 1.0, "The base unit of length."),
    ("KILOMETRE", 1000.0, "1,000 metres."),
    ("DECIMETRE", 0.1, "A tenth of a metre."),
    ("CENTIMETRE", 0.01, "A hundredth of a metre."),
    ("MILLIMETRE", 0.001, "A thousandth of a metre."),
    ("INCH", 0.0254, "A twelfth of an international foot."),
    ("FOOT", 0.3048, "The international foot of 1959."),
    ("INTERNATIONAL FOOT", 0.3048, "The same as FOOT."),
    ("YARD", 0.9144, "3 international feet."),
    ("FATHOM", 1.8288, "6 international feet."),
    ("LINK", 0.201168, "A hundredth of a chain."),
    ("CHAIN", 20.1168, "66 international feet."),
    ("STATUTE MILE", 1609.344, "5,280 international feet."),
    ("MILE", 1609.344, "The same as STATUTE MILE."),
    ("NAUTICAL MILE", 1852.0, "The international nautical mile."),
    ("US SURVEY FOOT", SURVEY_FOOT, "1200/3937 of a metre."),
    ("US SURVEY YARD", 3.0 * SURVEY_FOOT, "3 US survey feet."),
    ("US SURVEY LINK", 0.66 * SURVEY_FOOT, "A hundredth of a US survey chain."),
    ("US SURVEY CHAIN", 66.0 * SURVEY_FOOT, "66 US survey feet."),
    ("US SURVEY MILE", 5280.0 * SURVEY_FOOT, "5,280 US survey feet."),
    ("CLARKE'S FOOT", 0.3047972654, "The foot of Clarke's ellipsoids."),
    ("GERMAN LEGAL METRE", 1.0000135965, "The metre of Namibia's surveys."),
];

pub const ANGULAR: &[Unit] = &[
    ("RADIAN", 1.0, "The base unit of angle."),
    ("MICRORADIAN", 1e-6, "A millionth of a radian."),
    ("DEGREE", PI / 180.0, "A 360th of a turn."),
    ("MINUTE", PI / 10_800.0, "A 60th of a degree."),
    ("SECOND", PI / 648_000.0, "A 3,600th of a degree."),
    ("GRAD", PI / 200.0, "A 400th of a turn."),
    ("GRADIAN", PI / 200.0, "The same as GRAD."),
    ("GON", PI / 200.0, "The same as GRAD."),
];

const ABBREVIATIONS: &[(&str, &str)] = &[
    ("m", "METRE"),
    ("km", "KILOMETRE"),
    ("dm", "DECIMETRE"),
    ("cm", "CENTIMETRE"),
    ("mm", "MILLIMETRE"),
    ("in", "INCH"),
    ("ft", "FOOT"),
    ("yd", "YARD"),
    ("mi", "MILE"),
    ("nmi", "NAUTICAL MILE"),
    ("us-ft", "US SURVEY FOOT"),
    ("ftUS", "US SURVEY FOOT"),
];

const ACRE: f64 = 4_046.856_422_4;

/// The units of area that are not named after a length, in square metres.
const AREAS: &[(&str, f64)] = &[("HECTARE", 1e4), ("ha", 1e4), ("ACRE", ACRE), ("ac", ACRE)];

/// The linear unit whose square a unit of area is a multiple of, and that multiple. A linear unit
/// stands for its square, and so do `square km`, `sq km`, `km2` and `km²`.
pub fn as_square(name: &str) -> (&str, f64) {
    let name = name.trim();
    let singular = name.strip_suffix(['s', 'S']).unwrap_or(name);
    if let Some((_, size)) = AREAS.iter().find(|(area, _)| area.eq_ignore_ascii_case(singular)) {
        return ("METRE", *size);
    }
    let after = |prefix: &str| {
        let (start, rest) = name.split_at_checked(prefix.len())?;
        start.eq_ignore_ascii_case(prefix).then_some(rest)
    };
    let before = || ["^2", "2", "²"].into_iter().find_map(|suffix| name.strip_suffix(suffix));
    (after("square").or_else(|| after("sq")).or_else(before).unwrap_or(name), 1.0)
}

/// The size of a linear unit. Case, spacing, the plural and the spelling METER make no difference.
///
/// ```
/// assert_eq!(sqlmm_geometry::earth::units::metres_in("nautical_miles"), Ok(1852.0));
/// ```
pub fn metres_in(name: &str) -> Result<f64> {
    let shown: String = name.trim().chars().take(MAX_NAME_LENGTH).collect();
    let wanted = if shown.len() == name.trim().len() { key(&shown) } else { String::new() };
    let abbreviated = ABBREVIATIONS.iter().find(|(short, _)| key(short) == wanted);
    let wanted = abbreviated.map_or(wanted, |(_, name)| key(name));
    let find = |units: &[Unit]| units.iter().find(|unit| key(unit.0) == wanted).map(|unit| unit.1);
    find(LINEAR).ok_or_else(|| {
        let fault = match find(ANGULAR) {
            Some(_) => "a unit of angle, not of length",
            None if as_square(name).1 != 1.0 => "a unit of area, not of length",
            None => "unknown",
        };
        Error::new(Condition::UnsupportedUnit, format!("The unit \"{shown}\" is {fault}.")).with_hint(
            "Name a linear unit, such as METRE, FOOT, km or mi. An area also takes HECTARE and ACRE. \
             ST_INFORMTN_SCHEMA.ST_UNITS_OF_MEASURE lists them.",
        )
    })
}

fn key(name: &str) -> String {
    let is_separator = |c: char| c.is_whitespace() || "_-.'".contains(c);
    let letters = name.to_ascii_uppercase().replace(is_separator, "");
    let respelled = letters.replace("METER", "METRE").replace("FEET", "FOOT");
    respelled.strip_suffix('S').unwrap_or(&respelled).replace("INCHE", "INCH")
}
