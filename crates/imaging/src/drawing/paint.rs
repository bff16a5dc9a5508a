//! Colours to draw with.

use crate::{Condition, Error, Result};

/// An sRGB colour, and how opaque it is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Paint {
    rgb: [u8; 3],
    alpha: u8,
}

/// The basic colour keywords of CSS.
const NAMES: [(&str, &str); 18] = [
    ("aqua", "0ff"),
    ("black", "000"),
    ("blue", "00f"),
    ("fuchsia", "f0f"),
    ("gray", "808080"),
    ("green", "008000"),
    ("grey", "808080"),
    ("lime", "0f0"),
    ("maroon", "800000"),
    ("navy", "000080"),
    ("olive", "808000"),
    ("orange", "ffa500"),
    ("purple", "800080"),
    ("red", "f00"),
    ("silver", "c0c0c0"),
    ("teal", "008080"),
    ("white", "fff"),
    ("yellow", "ff0"),
];

impl Paint {
    pub const DEFAULT: Self = Self::opaque([0x44, 0x88, 0xbb]);

    pub const fn opaque(rgb: [u8; 3]) -> Self {
        Self { rgb, alpha: u8::MAX }
    }

    /// Reads `#rgb`, `#rgba`, `#rrggbb`, `#rrggbbaa` or a name.
    pub fn parse(text: &str) -> Result<Self> {
        Self::from_notation(text.trim()).ok_or_else(|| {
            Error::new(Condition::InvalidParameter, format!("\"{text:.40}\" is not a colour."))
                .with_hint("Write '#3a7', '#33aa77', '#33aa7780' or a basic name such as 'teal'.")
        })
    }

    fn from_notation(text: &str) -> Option<Self> {
        let named = NAMES.iter().find(|(name, _)| name.eq_ignore_ascii_case(text));
        let hex = named.map(|entry| entry.1).or(text.strip_prefix('#'))?;
        let digits: Vec<u8> =
            hex.chars().take(9).map(|c| Some(c.to_digit(16)? as u8)).collect::<Option<_>>()?;
        let channels: Vec<u8> = match digits.len() {
            3 | 4 => digits.iter().map(|digit| digit * 17).collect(),
            6 | 8 => digits.chunks(2).map(|pair| pair[0] * 16 + pair[1]).collect(),
            _ => return None,
        };
        Some(Self {
            rgb: *channels.first_chunk()?,
            alpha: channels.get(3).copied().unwrap_or(u8::MAX),
        })
    }

    pub(super) fn darker(self) -> Self {
        Self { rgb: self.rgb.map(|channel| channel / 2), ..self }
    }

    /// Paints over a share of a pixel.
    #[inline]
    pub(super) fn apply(self, pixel: &mut [u8; 3], share: f32) {
        let opacity = share * f32::from(self.alpha) / 255.0;
        for (old, new) in pixel.iter_mut().zip(self.rgb) {
            *old = (f32::from(*old) + (f32::from(new) - f32::from(*old)) * opacity + 0.5) as u8;
        }
    }
}
