//! What GML and KML share: elements, and the lists of numbers in them.

mod positions;
mod read;
mod write;

pub(super) use positions::Positions;
pub(super) use read::{Element, Xml};
pub(super) use write::XmlWriter;
