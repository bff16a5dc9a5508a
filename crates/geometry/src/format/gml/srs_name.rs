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
        Self::parse_code(&text.to_ascii_uppercase()).unwrap_or_else(|| Self::Other(text.to_owned()))
    }

    fn parse_code(name: &str) -> Option<Self> {
        let (path, last) = name.rsplit_once([':', '/', '#']).unwrap_or(("", name));
        let long_form = path.split_once(":CRS:").or_else(|| path.split_once("/DEF/CRS/"));
        let (authority, code, has_authority_axes) = match (path, last, long_form) {
            (_, "CRS84", _) | ("CRS", "84", _) => ("EPSG", "4326", false),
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
