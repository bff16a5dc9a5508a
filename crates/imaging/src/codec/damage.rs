//! Faults that viewers put up with, and that we therefore load.

use crate::Format;

#[derive(Clone, Debug, Default, PartialEq)]
pub enum Damage {
    #[default]
    None,
    /// The file breaks its format's rules, but every pixel is there.
    Harmless,
    /// Some pixels were made up. The cause is a clause about the file.
    Loss(String),
}

impl Damage {
    /// A sentence, if pixels were lost.
    pub fn warning(&self, format: Format) -> Option<String> {
        let Self::Loss(cause) = self else { return None };
        Some(format!("The {format} file has lost some pixels: {cause}."))
    }

    /// Keeps the first of the worst kind.
    pub fn add(&mut self, other: Self) {
        if matches!((&*self, &other), (Self::None, _) | (Self::Harmless, Self::Loss(_))) {
            *self = other;
        }
    }
}

/// Whether so much of a picture is lost that what remains is not worth showing.
pub fn is_mostly_lost(lost: usize, whole: usize) -> bool {
    2 * lost > whole
}
