//! Prints the statement that fills the table `spatial_ref_sys` of the extension `postgis`.
//!
//! PROJ takes five seconds to describe all its systems, which is too long for `CREATE EXTENSION`.

use sqlmm_geometry::Result;
use sqlmm_geometry::earth::reference::{Authority, System, entries};

/// The width of the columns. A row with a longer text is known by its code alone.
const MAX_LENGTH: usize = 2048;

fn main() -> Result<()> {
    let mut all = Vec::new();
    for (authority, name) in [(Authority::Epsg, "EPSG"), (Authority::Esri, "ESRI")] {
        all.extend(entries(authority)?.into_iter().map(|entry| (entry.code, authority, name)));
    }
    // PostGIS also has the few codes of Esri's that lie in the gaps of EPSG's range.
    all.extend((1..=i16::MAX.into()).map(|code| (code, Authority::Esri, "ESRI")));
    all.sort_by_key(|(code, ..)| *code);
    all.dedup_by_key(|(code, ..)| *code);
    let rows = all.into_iter().filter_map(|(code, authority, name)| {
        let system = System::new(&authority.definition(code)).ok()?;
        let [wkt, proj] = [system.wkt().ok(), system.proj_string()].map(literal);
        Some(format!("({code}, '{name}', {code}, {wkt}, {proj})"))
    });
    println!("INSERT INTO spatial_ref_sys VALUES\n{};", rows.collect::<Vec<_>>().join(",\n"));
    Ok(())
}

fn literal(text: Option<String>) -> String {
    let text = text.filter(|text| text.len() <= MAX_LENGTH);
    text.map_or_else(|| "NULL".into(), |text| format!("'{}'", text.replace('\'', "''")))
}
