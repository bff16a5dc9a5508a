//! The well-known text of reference systems (clause 10.1.9).
//!
//! Real files go beyond the standard's grammar, with authorities, axes, datum shifts, vertical
//! parts and the keywords of ISO 19162. So the text is read as a tree of any keywords, those that
//! the standard defines are checked, and PROJ gets one clean spelling of it.

mod grammar;
mod tree;

use crate::{Condition, Error, Result};

/// The most bytes in a definition. The longest in the EPSG registry has a few thousand.
pub const MAX_LENGTH: usize = 65_536;

/// Checks the text, and writes it with upper-case keywords, square brackets and no white space.
///
/// ```
/// # use sqlmm_geometry::earth::reference::wkt::normalized;
/// let text = normalized(r#"local_cs ("point", unit ("metre", +1.))"#).unwrap();
/// assert_eq!(text, r#"LOCAL_CS["point",UNIT["metre",1]]"#);
/// ```
pub fn normalized(text: &str) -> Result<String> {
    check_length(text)?;
    let roots = tree::parse(trimmed(text))?;
    grammar::check(&roots)?;
    let written = roots.iter().map(ToString::to_string).collect::<Vec<_>>().join(",");
    check_length(&written)?;
    Ok(written)
}

/// The text without what editors and exporters leave around it.
pub fn trimmed(text: &str) -> &str {
    text.trim_matches(|c| is_blank(c) || c == '\u{1a}')
}

fn is_blank(c: char) -> bool {
    c.is_whitespace() || matches!(c, '\u{feff}' | '\u{200b}')
}

fn check_length(text: &str) -> Result<()> {
    if text.len() <= MAX_LENGTH {
        return Ok(());
    }
    let detail = format!("The text of a reference system has more than {MAX_LENGTH} bytes.");
    Err(Error::new(Condition::LimitExceeded, detail).with_hint("Give one definition only."))
}

fn invalid(detail: String) -> Error {
    Error::new(Condition::InvalidText, detail)
        .with_hint("Give the whole text of a .prj file, such as GEOGCS[...] or PROJCS[...].")
}
