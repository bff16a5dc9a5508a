//! The spellings of a reference system's name.

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum SrsName {
    Code {
        /// In upper case.
        authority: String,
        code: i32,
        /// The URN and `/def/crs/` spellings order the axes as the authority does, which puts
        /// latitude first. The others put X first.
        has_authority_axes: bool,
    },
    /// A name that has no code, such as the system's well-known text.
    Other(String),
}

impl SrsName {
    pub fn parse(text: &str) -> Self {
        let text = text.trim();
        let name = text.to_ascii_uppercase();
        let name = horizontal_part(&name).unwrap_or(&name);
        let epsg = |(code, has_authority_axes)| Self::Code {
            authority: "EPSG".to_owned(),
            code,
            has_authority_axes,
        };
        national_code(name)
            .map(epsg)
            .or_else(|| Self::parse_code(name))
            .unwrap_or_else(|| Self::Other(text.to_owned()))
    }

    /// Does the text name a horizontal and a vertical system? [`Self::parse`] gives the first.
    pub(super) fn is_compound(text: &str) -> bool {
        horizontal_part(&text.trim().to_ascii_uppercase()).is_some()
    }

    fn parse_code(name: &str) -> Option<Self> {
        let (path, last) = name.rsplit_once([':', '/', '#']).unwrap_or(("", name));
        let long_form = path.split_once(":CRS:").or_else(|| path.split_once("/DEF/CRS/"));
        // The part of a compound URN.
        let long_form = long_form.or(path.strip_prefix("CRS:").map(|rest| ("", rest)));
        let (authority, code, has_authority_axes) = match (path, last, long_form) {
            (_, "CRS84", _) | ("CRS", "84", _) => ("EPSG", "4326", false),
            (_, "CRS84H", _) => ("EPSG", "4979", false),
            ("", _, _) => ("EPSG", last, false),
            (_, "CRS83", _) => ("EPSG", "4269", false),
            (_, "CRS27", _) => ("EPSG", "4267", false),
            (_, _, Some((_, rest))) => (rest.split([':', '/']).next()?, last, true),
            _ if path.starts_with("URN:EPSG:") => ("EPSG", last, true),
            _ if path.ends_with("/EPSG.XML") => ("EPSG", last, false),
            _ => (path.trim_end_matches(':'), last, false),
        };
        let code = code.trim().parse().ok().filter(|_| !authority.is_empty())?;
        Some(Self::Code { authority: authority.to_owned(), code, has_authority_axes })
    }

    pub fn epsg_code(&self) -> Option<i32> {
        match self {
            Self::Code { authority, code, .. } if authority == "EPSG" => Some(*code),
            _ => None,
        }
    }

    pub fn has_authority_axes(&self) -> bool {
        matches!(self, Self::Code { has_authority_axes: true, .. })
    }
}

fn horizontal_part(name: &str) -> Option<&str> {
    if let Some(parts) = name.strip_prefix("URN:OGC:DEF:CRS,") {
        return parts.split_once(',').map(|(first, _)| first);
    }
    if let Some((_, parts)) = name.split_once("/CRS-COMPOUND?1=") {
        return parts.split('&').next();
    }
    let separator = if name.starts_with("URN:ADV:") { '*' } else { '+' };
    let has_code = name.starts_with("URN:ADV:") || name.starts_with("EPSG:");
    name.split_once(separator).map(|(first, _)| first).filter(|_| has_code)
}

/// The EPSG code behind a name of the British, German or Japanese survey, and whether latitude is first.
fn national_code(name: &str) -> Option<(i32, bool)> {
    match name {
        "OSGB:BNG" => Some((27700, false)),
        "FGUUID:JGD2000.BL" => Some((4612, true)),
        "FGUUID:JGD2011.BL" => Some((6668, true)),
        _ => german_code(name.strip_prefix("URN:ADV:CRS:").or(name.strip_prefix("ADV:"))?),
    }
}

fn german_code(name: &str) -> Option<(i32, bool)> {
    // Each family of zones, with its first and last zone and the code of the first.
    const ZONED: [(&str, i32, i32, i32); 5] = [
        ("ETRS89_UTM", 28, 37, 25828),
        ("DE_DHDN_3GK", 2, 5, 31466),
        ("DE_PD-83_3GK", 3, 4, 3396),
        ("DE_RD-83_3GK", 4, 5, 3398),
        ("DE_42-83_3GK", 3, 5, 2397),
    ];
    match name {
        "ETRS89_LAT-LON" => Some((4258, true)),
        "ETRS89_LAT-LON-H" => Some((4937, true)),
        "ETRS89_X-Y-Z" => Some((4936, false)),
        _ => ZONED.into_iter().find_map(|(family, first, last, code)| {
            // A state's own realisation follows the zone, as in DE_DHDN_3GK2_NW177.
            let zone: i32 = name.strip_prefix(family)?.split('_').next()?.parse().ok()?;
            (first..=last).contains(&zone).then(|| (code + zone - first, false))
        }),
    }
}
