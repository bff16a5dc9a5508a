//! The file formats, and the one table of what each can do.

use std::fmt;

use crate::camera::Camera;
use crate::limits::{MAX_FORMAT_LENGTH, MAX_SIDE};
use crate::{Condition, Error, Result, Size};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    Jpeg,
    Png,
    Gif,
    Webp,
    Tiff,
    Bmp,
    Pnm,
    Jpeg2000,
    Heic,
    Avif,
    JpegXl,
    Raw(Camera),
}

/// What a format can hold when we write it.
#[derive(Clone, Copy)]
pub struct Writing {
    pub max_side: u32,
    pub transparency: bool,
    pub color_profile: bool,
}

impl Format {
    const ALL: [Self; 20] = {
        use {Camera::*, Format::*};
        [
            Jpeg,
            Png,
            Gif,
            Webp,
            Tiff,
            Bmp,
            Pnm,
            Jpeg2000,
            Heic,
            Avif,
            JpegXl,
            Raw(Dng),
            Raw(Canon),
            Raw(Nikon),
            Raw(Olympus),
            Raw(Panasonic),
            Raw(Pentax),
            Raw(Samsung),
            Raw(Sony),
            Raw(Other),
        ]
    };

    /// Those that this build reads.
    pub fn supported() -> impl Iterator<Item = Self> {
        Self::ALL.into_iter().filter(|format| format.is_supported())
    }

    /// Three decoders are cargo features.
    pub fn is_supported(self) -> bool {
        let optional = [
            (Self::Heic, cfg!(feature = "heic")),
            (Self::Avif, cfg!(feature = "avif")),
            (Self::JpegXl, cfg!(feature = "jxl")),
        ];
        !optional.contains(&(self, false))
    }

    /// Whether its name also serves for files that are stored undecoded, as it did in 0.1.0.
    pub(crate) fn may_be_undecoded(self) -> bool {
        matches!(self, Self::Heic | Self::Avif | Self::JpegXl | Self::Raw(_))
    }

    /// The format in which a file that is `self` is read when its owner calls it `named`.
    pub(crate) fn read_as(self, named: Self) -> Option<Self> {
        match (self, named) {
            (Self::Raw(_), Self::Raw(Camera::Other)) => Some(self),
            (Self::Raw(Camera::Olympus | Camera::Panasonic), Self::Tiff) => None,
            (Self::Raw(_), Self::Tiff) => Some(named),
            _ => (self == named).then_some(self),
        }
    }

    /// Its name, then the others that are understood.
    fn names(self) -> &'static [&'static str] {
        match self {
            Self::Jpeg => &["JPEG", "JPG", "JFIF"],
            Self::Png => &["PNG"],
            Self::Gif => &["GIF"],
            Self::Webp => &["WEBP"],
            Self::Tiff => &["TIFF", "TIF"],
            Self::Bmp => &["BMP"],
            Self::Pnm => &["PNM", "PPM", "PGM", "PBM"],
            Self::Jpeg2000 => &["JPEG2000", "JP2", "J2K"],
            Self::Heic => &["HEIC", "HEIF", "HIF"],
            Self::Avif => &["AVIF"],
            Self::JpegXl => &["JPEGXL", "JXL"],
            Self::Raw(Camera::Dng) => &["DNG"],
            Self::Raw(Camera::Canon) => &["CR2"],
            Self::Raw(Camera::Nikon) => &["NEF", "NRW"],
            Self::Raw(Camera::Olympus) => &["ORF"],
            Self::Raw(Camera::Panasonic) => &["RW2", "RWL"],
            Self::Raw(Camera::Pentax) => &["PEF"],
            Self::Raw(Camera::Samsung) => &["SRW"],
            Self::Raw(Camera::Sony) => &["ARW", "SR2"],
            Self::Raw(Camera::Other) => &["RAW"],
        }
    }

    /// `None` for a format that is only read.
    pub fn writing(self) -> Option<Writing> {
        let (max_side, transparency, color_profile) = match self {
            Self::Jpeg => (65_500, false, true),
            Self::Png | Self::Tiff => (MAX_SIDE, true, true),
            Self::Gif => (65_535, true, false),
            Self::Webp => (16_383, true, true),
            Self::Bmp => (65_535, true, false),
            Self::Pnm => (MAX_SIDE, false, false),
            Self::Jpeg2000 | Self::Heic | Self::Avif | Self::JpegXl | Self::Raw(_) => return None,
        };
        Some(Writing { max_side, transparency, color_profile })
    }

    /// The format of images that are derived from one of this format.
    pub fn derived(self, has_alpha: bool) -> Self {
        match self.writing() {
            Some(_) => self,
            None if has_alpha => Self::Png,
            None => Self::Jpeg,
        }
    }

    /// Checks that a picture of this size can be written.
    pub fn check_writable(self, size: Size) -> Result<Writing> {
        let Some(writing) = self.writing() else {
            let detail = format!("{self} is read, but not written.");
            return Err(Error::new(Condition::UnsupportedConversion, detail));
        };
        if size.longer_side() > writing.max_side {
            let detail = format!("A side of a {self} has at most {} pixels.", writing.max_side);
            return Err(Error::new(Condition::LimitExceeded, detail).with_hint("Use PNG or TIFF."));
        }
        Ok(writing)
    }

    pub fn name(self) -> &'static str {
        self.names()[0]
    }

    /// Looks a name up, ignoring letter case and white space.
    pub fn named(name: &str) -> Option<Self> {
        let letters = || name.bytes().filter(|byte| !byte.is_ascii_whitespace());
        let is = |known: &&str| letters().map(|byte| byte.to_ascii_uppercase()).eq(known.bytes());
        Self::ALL.into_iter().find(|format| format.names().iter().any(is))
    }

    /// The format that a file announces, whether this build reads it or not.
    pub fn of(content: &[u8]) -> Option<Self> {
        if let Some(camera) = Camera::of(content) {
            return Some(Self::Raw(camera));
        }
        Some(match content {
            [0xFF, 0xD8, 0xFF, ..] => Self::Jpeg,
            [0x89, b'P', b'N', b'G', ..] => Self::Png,
            [b'G', b'I', b'F', b'8', ..] => Self::Gif,
            [b'R', b'I', b'F', b'F', _, _, _, _, b'W', b'E', b'B', b'P', ..] => Self::Webp,
            [b'I', b'I', 42 | 43, 0, ..] | [b'M', b'M', 0, 42 | 43, ..] => Self::Tiff,
            [b'B', b'M', ..] => Self::Bmp,
            [b'P', b'1'..=b'7', b'\t'..=b'\r' | b' ' | b'#', ..] => Self::Pnm,
            [0, 0, 0, 12, b'j', b'P', b' ', b' ', ..] | [0xFF, 0x4F, 0xFF, 0x51, ..] => {
                Self::Jpeg2000
            }
            [0xFF, 0x0A, ..] | [0, 0, 0, 12, b'J', b'X', b'L', b' ', ..] => Self::JpegXl,
            _ if has_brand(content, &[b"avif", b"avis"]) => Self::Avif,
            _ if has_brand(content, &[b"heic", b"heix", b"hevc", b"hevx", b"mif1"]) => Self::Heic,
            _ => return None,
        })
    }

    /// Like [`Self::of`], with an error that names a well-known format that is not supported.
    pub fn detect(content: &[u8]) -> Result<Self> {
        let format = Self::of(content);
        format.filter(|format| format.is_supported()).ok_or_else(|| {
            let supported = Self::supported().map(Self::name).collect::<Vec<_>>().join(", ");
            let foreign = format.map(Self::name).or(foreign_name(content));
            let detail = match foreign {
                Some(name) if format.is_some() => {
                    format!("The file is {name}, and this build of sqlmm has no decoder for it.")
                }
                Some(name) => format!("The file is {name}, which is not supported."),
                None if content.is_empty() => "The file is empty.".into(),
                None => "The file does not start like any supported format.".into(),
            };
            Error::new(Condition::IllegalFormat, detail).with_hint(format!(
                "Use one of {supported}, or store it undecoded with SI_StillImage(content, '{}').",
                foreign.unwrap_or("its format")
            ))
        })
    }
}

impl fmt::Display for Format {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name())
    }
}

/// Whether the first box of an ISO base media file lists one of these brands.
fn has_brand(content: &[u8], wanted: &[&[u8; 4]]) -> bool {
    let [length, name, fields @ ..] = content.as_chunks().0 else { return false };
    let count = (u32::from_be_bytes(*length) as usize / 4).saturating_sub(2).min(64);
    name == b"ftyp" && fields.iter().take(count).any(|brand| wanted.contains(&brand))
}

pub(crate) fn foreign_name(content: &[u8]) -> Option<&'static str> {
    let start = &content[..content.len().min(4096)];
    let has = |bytes: &[u8], text: &[u8]| memchr::memmem::find(bytes, text).is_some();
    let text = start.strip_prefix("\u{feff}".as_bytes()).unwrap_or(start).trim_ascii_start();
    match start {
        _ if has_brand(start, &[b"crx "]) => Some("CR3"),
        _ if start.starts_with(b"FUJIFILMCCD-RAW") => Some("RAF"),
        [b'8', b'B', b'P', b'S', ..] => Some("PSD"),
        _ if text.starts_with(b"%PDF-") => Some("PDF"),
        _ if text.starts_with(b"<") && has(text, b"<svg") => Some("SVG"),
        _ if start.get(128..132) == Some(b"DICM") => Some("DICOM"),
        _ => None,
    }
}

/// Checks the name under which a file of an unsupported format is stored, and trims it.
pub(crate) fn foreign_format(name: &str) -> Result<String> {
    let name = name.trim();
    let length = name.chars().take(MAX_FORMAT_LENGTH + 1).count();
    if (1..=MAX_FORMAT_LENGTH).contains(&length) && !name.contains('\0') {
        return Ok(name.into());
    }
    let detail = format!("The name of a format has 1 to {MAX_FORMAT_LENGTH} characters.");
    Err(Error::new(Condition::IllegalFormat, detail))
}
