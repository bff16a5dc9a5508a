//! One layer of a tile. The field numbers are those of the format's `vector_tile.proto`.

use std::collections::HashMap;

use super::protobuf::{Message, zigzag};
use super::{checked_extent, commands};
use crate::{Condition, Error, Result, Shape};

/// The most bytes in a layer.
pub const MAX_LAYER_BYTES: usize = 256 << 20;

mod field {
    pub const TILE_LAYER: u64 = 3;

    pub const LAYER_NAME: u64 = 1;
    pub const LAYER_FEATURE: u64 = 2;
    pub const LAYER_KEY: u64 = 3;
    pub const LAYER_VALUE: u64 = 4;
    pub const LAYER_EXTENT: u64 = 5;
    pub const LAYER_VERSION: u64 = 15;

    pub const FEATURE_ID: u64 = 1;
    pub const FEATURE_TAGS: u64 = 2;
    pub const FEATURE_TYPE: u64 = 3;
    pub const FEATURE_GEOMETRY: u64 = 4;

    pub const STRING: u64 = 1;
    pub const FLOAT: u64 = 2;
    pub const DOUBLE: u64 = 3;
    pub const UNSIGNED: u64 = 5;
    pub const SIGNED: u64 = 6;
    pub const BOOLEAN: u64 = 7;
}

/// The value of a feature's attribute.
#[derive(Clone, Copy, Debug)]
pub enum Value<'a> {
    Text(&'a str),
    Float(f32),
    Double(f64),
    Integer(i64),
    Boolean(bool),
}

pub struct Layer {
    /// The name and the features so far.
    body: Message,
    keys: Table,
    values: Table,
    extent: u32,
}

/// Keys or values, each written once and then named by its position.
#[derive(Default)]
struct Table {
    written: Message,
    positions: HashMap<Vec<u8>, u64>,
}

impl Table {
    fn position(&mut self, field: u64, entry: &[u8]) -> u64 {
        if let Some(position) = self.positions.get(entry) {
            return *position;
        }
        let position = self.positions.len() as u64;
        self.positions.insert(entry.to_vec(), position);
        self.written.bytes(field, entry);
        position
    }
}

impl Layer {
    pub fn new(name: &str, extent: i32) -> Result<Self> {
        let mut body = Message::default();
        body.bytes(field::LAYER_NAME, name.as_bytes());
        let extent = checked_extent(extent)?;
        Ok(Self { body, keys: Table::default(), values: Table::default(), extent })
    }

    /// Adds a feature, unless its shape has nothing to draw. Of attributes with one key, the first
    /// counts.
    pub fn add(
        &mut self,
        id: Option<u64>,
        shape: &Shape,
        attributes: &[(&str, Value)],
    ) -> Result<()> {
        let Some((geometry_type, geometry)) = commands::encode(shape)? else { return Ok(()) };
        let (mut tags, mut seen) = (Message::default(), std::collections::HashSet::new());
        for (key, value) in attributes {
            crate::interrupt::check();
            let key = self.keys.position(field::LAYER_KEY, key.as_bytes());
            if seen.insert(key) {
                tags.varint(key);
                tags.varint(self.values.position(field::LAYER_VALUE, &value.encode().0));
            }
        }
        let mut feature = Message::default();
        id.into_iter().for_each(|id| feature.integer(field::FEATURE_ID, id));
        if !tags.0.is_empty() {
            feature.bytes(field::FEATURE_TAGS, &tags.0);
        }
        feature.integer(field::FEATURE_TYPE, geometry_type);
        feature.bytes(field::FEATURE_GEOMETRY, &geometry.0);
        self.body.bytes(field::LAYER_FEATURE, &feature.0);
        if self.sections().iter().map(|section| section.len()).sum::<usize>() > MAX_LAYER_BYTES {
            let detail = format!("A layer of a tile holds at most {} MB.", MAX_LAYER_BYTES >> 20);
            return Err(Error::new(Condition::LimitExceeded, detail)
                .with_hint("Select fewer rows or columns, or a higher zoom level."));
        }
        Ok(())
    }

    /// A tile of this one layer. Tiles can be joined end to end.
    pub fn tile(&self) -> Vec<u8> {
        let mut layer = Message(self.sections().concat());
        layer.integer(field::LAYER_EXTENT, self.extent.into());
        layer.integer(field::LAYER_VERSION, 2);
        let mut tile = Message::default();
        tile.bytes(field::TILE_LAYER, &layer.0);
        tile.0
    }

    fn sections(&self) -> [&[u8]; 3] {
        [&self.body.0, &self.keys.written.0, &self.values.written.0]
    }
}

impl Value<'_> {
    fn encode(self) -> Message {
        let mut message = Message::default();
        match self {
            Self::Text(text) => message.bytes(field::STRING, text.as_bytes()),
            Self::Float(number) => message.float(field::FLOAT, number),
            Self::Double(number) => message.double(field::DOUBLE, number),
            Self::Integer(number @ 0..) => message.integer(field::UNSIGNED, number as u64),
            Self::Integer(number) => message.integer(field::SIGNED, zigzag(number)),
            Self::Boolean(truth) => message.integer(field::BOOLEAN, truth.into()),
        }
        message
    }
}
