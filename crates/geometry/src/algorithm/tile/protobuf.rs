//! The little of the Protocol Buffers encoding that a tile needs.

const VARINT: u64 = 0;
const FIXED_64: u64 = 1;
const LENGTH_DELIMITED: u64 = 2;
const FIXED_32: u64 = 5;

/// A message, or the payload of a packed field.
#[derive(Default)]
pub struct Message(pub Vec<u8>);

impl Message {
    pub fn varint(&mut self, mut value: u64) {
        while value >= 0x80 {
            self.0.push(value as u8 | 0x80);
            value >>= 7;
        }
        self.0.push(value as u8);
    }

    pub fn integer(&mut self, field: u64, value: u64) {
        self.varint(field << 3 | VARINT);
        self.varint(value);
    }

    pub fn float(&mut self, field: u64, value: f32) {
        self.varint(field << 3 | FIXED_32);
        self.0.extend(value.to_le_bytes());
    }

    pub fn double(&mut self, field: u64, value: f64) {
        self.varint(field << 3 | FIXED_64);
        self.0.extend(value.to_le_bytes());
    }

    /// A string, a message or a packed list.
    pub fn bytes(&mut self, field: u64, payload: &[u8]) {
        self.varint(field << 3 | LENGTH_DELIMITED);
        self.varint(payload.len() as u64);
        self.0.extend(payload);
    }
}

/// Interleaves negative and positive numbers, so that small ones of both kinds stay short.
pub fn zigzag(value: i64) -> u64 {
    (value << 1 ^ value >> 63) as u64
}
