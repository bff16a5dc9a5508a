//! The routines of SQL/MM Still Image.

mod capabilities;
mod construction;
mod derivation;
mod features;
mod fingerprints;
mod gist;
mod observers;
mod restore;
mod search;
mod settings;
mod stored;
mod values;

pub use settings::{define_settings, pixel_limit};
pub use stored::NewImage;
use stored::StoredImage;
