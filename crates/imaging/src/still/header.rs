//! The first bytes of a stored image, which answer all that needs no pixels.

use sha2::{Digest as _, Sha256};

use crate::escape::STEP;
use crate::feature::Features;
use crate::format::foreign_format;
use crate::layout::{Reader, Stored, malformed};
use crate::limits::check_content_length;
use crate::{Format, PixelLimit, Result, Size, interrupt};

const LINKED: u8 = 1;
const RETAINS_FEATURES: u8 = 2;

/// The SHA-256 of a file.
pub type Digest = [u8; 32];

pub(super) fn digest(content: &[u8]) -> Digest {
    let mut hasher = Sha256::new();
    for part in content.chunks(STEP) {
        interrupt::check();
        hasher.update(part);
    }
    hasher.finalize().into()
}

#[derive(Clone, Debug, PartialEq)]
pub enum Description {
    Supported {
        format: Format,
        size: Size,
    },
    /// A file that is stored under the name that its owner gave, and never decoded.
    Foreign(String),
}

impl Description {
    /// Checks a name and a size that come from outside.
    pub(super) fn new(name: &str, size: Option<(u32, u32)>) -> Result<Self> {
        match (Format::named(name), size) {
            (Some(format), Some((height @ 1.., width @ 1..))) => Ok(Self::Supported {
                format,
                size: PixelLimit::NONE.admit(height.into(), width.into())?,
            }),
            (format, None) if format.is_none_or(Format::may_be_undecoded) => {
                foreign_format(name).map(Self::Foreign)
            }
            _ => Err(malformed("Supported formats must have a size, and others must not.")),
        }
    }

    pub fn format_name(&self) -> &str {
        match self {
            Self::Supported { format, .. } => format.name(),
            Self::Foreign(name) => name,
        }
    }

    pub fn size(&self) -> Option<Size> {
        match self {
            Self::Supported { size, .. } => Some(*size),
            Self::Foreign(_) => None,
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Header {
    pub description: Description,
    /// The length and digest of the file, also of one that is only linked.
    pub length: usize,
    pub digest: Digest,
    pub is_linked: bool,
    pub retains_features: bool,
    /// Present if features are retained and the format has any.
    pub retained: Option<Features>,
    /// Not stored: a sentence on the pixels that were found lost when the file was read just now.
    pub damage: Option<String>,
}

impl Header {
    /// No header is longer, so it lies within the first chunk of a TOAST table.
    pub const MAX_LENGTH: usize = 600;

    pub(super) fn new(description: Description, length: usize, digest: Digest) -> Self {
        Self {
            description,
            length,
            digest,
            is_linked: false,
            retains_features: false,
            retained: None,
            damage: None,
        }
    }

    /// Reads the header that a stored value starts with, and tells its length.
    pub fn from_start(bytes: &[u8]) -> Result<(Self, usize)> {
        let mut reader = Reader::versioned(bytes)?;
        Ok((Self::read(&mut reader)?, bytes.len() - reader.0.len()))
    }
}

impl Stored for Header {
    fn write(&self, bytes: &mut Vec<u8>) {
        let name = self.description.format_name();
        let size = self.description.size().unwrap_or(Size { height: 0, width: 0 });
        bytes.push(
            u8::from(self.is_linked) * LINKED + u8::from(self.retains_features) * RETAINS_FEATURES,
        );
        bytes.extend((name.len() as u16).to_le_bytes());
        bytes.extend(
            [size.height, size.width, self.length as u32].map(u32::to_le_bytes).as_flattened(),
        );
        bytes.extend(self.digest);
        bytes.extend(name.bytes());
        self.retained.iter().for_each(|features| features.write(bytes));
    }

    fn read(reader: &mut Reader) -> Result<Self> {
        let (flags, name_length) = (reader.byte()?, reader.u16()?);
        if flags & !(LINKED | RETAINS_FEATURES) != 0 {
            return Err(malformed("The image has unknown flags."));
        }
        let size = Some((reader.u32()?, reader.u32()?)).filter(|&size| size != (0, 0));
        let (length, digest) = (reader.u32()?, reader.array()?);
        check_content_length(length.into())?;
        let description = Description::new(reader.text(name_length.into())?, size)?;
        let (is_linked, retains_features) = (flags & LINKED != 0, flags & RETAINS_FEATURES != 0);
        let retained =
            (retains_features && size.is_some()).then(|| Features::read(reader)).transpose()?;
        Ok(Self {
            description,
            length: length as usize,
            digest,
            is_linked,
            retains_features,
            retained,
            damage: None,
        })
    }
}
