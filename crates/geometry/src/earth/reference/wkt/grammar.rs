//! What the standard requires of the elements that it defines.

use super::invalid;
use super::tree::{Item, Node};
use crate::Result;

/// The standard's three systems, the OGC's additions, then those of ISO 19162.
const SYSTEMS: [&str; 15] = [
    "PROJCS",
    "GEOGCS",
    "GEOCCS",
    "COMPD_CS",
    "LOCAL_CS",
    "PROJCRS",
    "PROJECTEDCRS",
    "GEOGCRS",
    "GEOGRAPHICCRS",
    "GEODCRS",
    "GEODETICCRS",
    "COMPOUNDCRS",
    "BOUNDCRS",
    "ENGCRS",
    "ENGINEERINGCRS",
];

#[derive(Clone, Copy)]
enum Number {
    Any,
    Positive,
    /// 0 stands for a sphere.
    InverseFlattening,
}

pub fn check(roots: &[Node]) -> Result<()> {
    for (position, root) in roots.iter().enumerate() {
        let keyword = root.keyword.as_str();
        match position {
            0 if SYSTEMS.contains(&keyword) => check_node(root)?,
            1 if keyword == "VERTCS" => check_node(root)?,
            0 => return Err(invalid(format!("{keyword} is not a horizontal reference system."))),
            _ => return Err(invalid(format!("{keyword} follows the end of the definition."))),
        }
    }
    Ok(())
}

fn check_node(node: &Node) -> Result<()> {
    let children = || {
        node.items.iter().filter_map(|item| match item {
            Item::Node(child) => Some(child),
            _ => None,
        })
    };
    children().try_for_each(check_node)?;
    let keyword = node.keyword.as_str();
    let (numbers, required): (&[Number], &[&str]) = match keyword {
        "PROJCS" => (&[], &["GEOGCS", "PROJECTION", "UNIT"]),
        "GEOGCS" | "GEOCCS" => (&[], &["DATUM", "PRIMEM", "UNIT"]),
        "DATUM" => (&[], &["SPHEROID"]),
        "PROJECTION" => (&[], &[]),
        "SPHEROID" | "ELLIPSOID" => (&[Number::Positive, Number::InverseFlattening], &[]),
        "PRIMEM" | "PARAMETER" => (&[Number::Any], &[]),
        "UNIT" | "LENGTHUNIT" | "ANGLEUNIT" => (&[Number::Positive], &[]),
        _ => return Ok(()),
    };
    let [Item::Text(name), after_name @ ..] = node.items.as_slice() else {
        return Err(invalid(format!("{keyword} must start with a name in double quotes.")));
    };
    let fault = |what: String| Err(invalid(format!("{keyword}[\"{name}\"] {what}.")));
    for (position, rule) in numbers.iter().enumerate() {
        match (after_name.get(position), rule) {
            (Some(Item::Number(value, digits)), Number::Positive) if *value <= 0.0 => {
                return fault(format!("has the size {digits}, which is not positive"));
            }
            (Some(Item::Number(value, digits)), Number::InverseFlattening)
                if *value != 0.0 && *value <= 1.0 =>
            {
                return fault(format!("has the inverse flattening {digits}, not 0 or above 1"));
            }
            (Some(Item::Number(..)), _) => {}
            _ => return fault(format!("needs a finite number as item {}", position + 2)),
        }
    }
    // A decimal comma would otherwise silently cut a number short.
    if after_name.iter().skip(numbers.len()).any(|item| !matches!(item, Item::Node(_))) {
        return fault("has too many values; the decimal mark is a point".into());
    }
    let has = |wanted: &str| {
        children().any(|child| child.keyword.replace("ELLIPSOID", "SPHEROID") == wanted)
    };
    required
        .iter()
        .find(|wanted| !has(wanted))
        .map_or(Ok(()), |part| fault(format!("lacks {part}")))
}
