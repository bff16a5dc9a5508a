//! Remembers the small picture of the file that was decoded last.
//!
//! Verifying a file decodes it, and a thumbnail or several features of it usually come next. All
//! of them work from the same picture, so remembering it changes no result. It is a few megabytes.

use std::cell::{OnceCell, RefCell};
use std::rc::Rc;

use super::header::Digest;
use crate::feature::Features;
use crate::{Format, Picture, Result, Size};

/// One file has two pictures if it is a camera's, and was stored as a TIFF too.
pub type Identity = (Digest, Format, Size);

pub struct Remembered {
    identity: Identity,
    pub picture: Picture,
    features: OnceCell<Features>,
}

thread_local! {
    static LAST: RefCell<Option<Rc<Remembered>>> = const { RefCell::new(None) };
}

/// `decode` must decode this file for its thumbnail.
pub fn recall(
    identity: Identity,
    decode: impl FnOnce() -> Result<Picture>,
) -> Result<Rc<Remembered>> {
    let remembered = match LAST.take().filter(|last| last.identity == identity) {
        Some(last) => last,
        None => Rc::new(Remembered { identity, picture: decode()?, features: OnceCell::new() }),
    };
    LAST.set(Some(Rc::clone(&remembered)));
    Ok(remembered)
}

impl Remembered {
    pub fn features(&self) -> Result<Features> {
        if let Some(features) = self.features.get() {
            return Ok(features.clone());
        }
        let features = Features::extract(self.picture.clone(), self.identity.2)?;
        Ok(self.features.get_or_init(|| features).clone())
    }
}
