//! The stored form of angles and directions, specified in docs/storage.md.

use crate::model::angle::{Angle, Direction, Pole, Unit};
use crate::{Condition, Error, Result};

const FORMAT_VERSION: u8 = 1;

/// The format version, then the radians.
pub const ANGLE_LENGTH: usize = 9;

impl Angle {
    pub fn encode(self) -> [u8; ANGLE_LENGTH] {
        let mut bytes = [FORMAT_VERSION; ANGLE_LENGTH];
        bytes[1..].copy_from_slice(&self.radians().to_le_bytes());
        bytes
    }

    pub fn decode([version, radians @ ..]: [u8; ANGLE_LENGTH]) -> Result<Self> {
        crate::format::storage::check_version("angle or direction", version, FORMAT_VERSION)?;
        Self::new(Unit::Radians, f64::from_le_bytes(radians)).map_err(corrupt)
    }
}

impl Direction {
    pub fn decode(bytes: [u8; ANGLE_LENGTH]) -> Result<Self> {
        Self::from_azimuth(Pole::North, Angle::decode(bytes)?).map_err(corrupt)
    }
}

fn corrupt(cause: Error) -> Error {
    Error::new(Condition::CorruptStorage, cause.detail).with_hint("Restore the row from a backup.")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn version_one_is_read_and_a_later_one_refused() {
        let mut bytes = [1, 0, 0, 0, 0, 0, 0, 0xf8, 0x3f];
        assert_eq!(Angle::decode(bytes).map(Angle::radians), Ok(1.5));
        assert_eq!(Angle::decode(bytes).map(Angle::encode), Ok(bytes));
        bytes[0] = 2;
        assert_eq!(Angle::decode(bytes).unwrap_err().condition, Condition::UnknownFormatVersion);
    }
}
