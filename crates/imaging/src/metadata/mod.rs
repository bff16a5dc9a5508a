//! What a file says of its picture, in EXIF, XMP and IPTC. Cameras and editors often write these
//! wrongly, so what is faulty is left out.

mod exif;
mod iptc;
mod position;
mod text;
mod time;
mod xmp;

use serde_json::Value;

use self::text::Fields;
use crate::codec::{Scheme, embedded};

/// The fields that all three schemes have, each with the names that it goes by, the most trusted first.
const SUMMARIES: [(&str, &[&str]); 2] = [
    ("Title", &["dc:title", "iptc:ObjectName", "XPTitle"]),
    ("Caption", &["dc:description", "iptc:Caption", "ImageDescription", "XPComment"]),
];

pub struct Metadata(Fields);

impl Metadata {
    /// Where a field occurs twice, the first counts.
    pub fn of(content: &[u8]) -> Self {
        let (found, mut fields) = (embedded(content), Fields::new());
        let mut room = exif::MAX_TOTAL_LENGTH;
        found.blocks(Scheme::Exif).for_each(|block| exif::read(block, &mut fields, &mut room));
        found.blocks(Scheme::ExifText).for_each(|block| exif::read_text(block, &mut fields));
        xmp::read(found.blocks(Scheme::Xmp), &mut fields);
        found.blocks(Scheme::Iptc).for_each(|block| iptc::read(block, &mut fields));
        Self(fields)
    }

    /// Longitude and latitude in degrees.
    pub fn position(&self) -> Option<(f64, f64)> {
        position::find(&self.0)
    }

    /// The time of exposure on the camera's clock, in microseconds since the start of 2000.
    pub fn taken(&self) -> Option<i64> {
        time::taken(&self.0)
    }

    /// A JSON object of every field, and of the title, caption and keywords wherever they are.
    pub fn into_json(mut self) -> String {
        for (name, sources) in SUMMARIES {
            let first = sources.iter().find_map(|&source| self.texts(source).next());
            self.0.extend(first.map(|text| (name.into(), text.into())));
        }
        let windows = self.texts("XPKeywords").flat_map(|list| list.split(';')).map(str::trim);
        let mut seen = std::collections::HashSet::new();
        let keywords = self.texts("dc:subject").chain(self.texts("iptc:Keywords")).chain(windows);
        let keywords: Vec<Value> = keywords
            .filter(|&word| !word.is_empty() && seen.insert(word))
            .map(Value::from)
            .collect();
        if !keywords.is_empty() {
            self.0.insert("Keywords".into(), keywords.into());
        }
        Value::Object(self.0).to_string()
    }

    /// The texts in a field that has one, or a list of them.
    fn texts(&self, name: &str) -> impl Iterator<Item = &str> {
        let values = self.0.get(name).into_iter().flat_map(|value| match value {
            Value::Array(values) => &values[..],
            single => std::slice::from_ref(single),
        });
        values.filter_map(Value::as_str).filter(|text| !text.is_empty())
    }
}

#[cfg(test)]
mod tests;
