//! Image files and the image types' input must be refused, or give what their headers promise.

use std::fmt::Display;
use std::str::FromStr;

use sqlmm_imaging::datalink::Datalink;
use sqlmm_imaging::feature::{Feature, FeatureList, Features, Key, Kind};
use sqlmm_imaging::still::{self, Image};
use sqlmm_imaging::{
    Channels, Color, File, Format, PixelLimit, Quality, Raster, Size, Stored, exif,
};

/// Small, so that no time goes on large blank pictures.
const LIMIT: PixelLimit = PixelLimit(1 << 15);

/// Any file. EXIF is read even from one that does not decode.
pub fn image(data: &[u8]) {
    let _ = (exif::to_json(data), exif::position(data));
    let Ok(file) = File::open(data, LIMIT) else { return };
    let [whole, reduced] = [file.size, file.size.shrunk_to(4)].map(|size| file.decode(size));
    assert_eq!(whole.is_ok(), reduced.is_ok());
    if let Ok(picture) = reduced {
        let _ = Features::extract(picture, file.size);
    }
}

/// The JPEG decoder is ours and the largest, so it gets time of its own.
pub fn jpeg(data: &[u8]) {
    if Format::of(data) == Some(Format::Jpeg) {
        image(data);
    }
}

pub fn image_types(data: &[u8]) {
    let text = String::from_utf8_lossy(data);
    if let Ok(image) = Image::parse(&text, LIMIT) {
        let printed = still::to_text(&image.header, &image.body).unwrap();
        assert_eq!(
            Image::parse(&printed, LIMIT).unwrap().header.to_bytes(),
            image.header.to_bytes()
        );
    }
    let _ = (Image::receive(data, LIMIT), Key::from_bytes(data));
    for kind in Kind::ALL {
        for feature in [Feature::parse(kind, &text), Feature::receive(kind, data)].iter().flatten()
        {
            assert_eq!(
                Feature::parse(kind, &feature.to_string()).unwrap().to_bytes(),
                feature.to_bytes()
            );
        }
    }
    text_keeps_every_bit::<Color>(&text, data);
    text_keeps_every_bit::<Datalink>(&text, data);
    text_keeps_every_bit::<FeatureList>(&text, data);
}

fn text_keeps_every_bit<T>(text: &str, data: &[u8])
where
    T: Stored + Display + FromStr<Err = sqlmm_imaging::Error>,
{
    for value in [text.parse(), T::from_bytes(data)].iter().flatten() {
        assert_eq!(value.to_string().parse::<T>().unwrap().to_bytes(), value.to_bytes());
    }
}

pub(crate) fn files(formats: &[Format]) -> Vec<Vec<u8>> {
    let size = Size { height: 9, width: 18 };
    let file = |format: Format, channels: Channels| {
        let samples = (0..size.pixels() * channels.count()).map(|at| (at * 7) as u8).collect();
        sqlmm_imaging::encode(Raster::new(size, channels, samples), format, Quality::default())
            .unwrap()
    };
    let variants =
        |format: &Format| [false, true].map(|rich| file(*format, Channels::new(rich, rich)));
    formats.iter().flat_map(variants).collect()
}

/// A value of each image type, as text and as binary.
pub(crate) fn values() -> Vec<Vec<u8>> {
    let content = b"P3 2 1 255 9 99 0 0 0 255\n";
    let file = File::open(content, LIMIT).unwrap();
    let features = Features::extract(file.decode(file.size).unwrap(), file.size).unwrap();
    let header = still::Header::verify(content, None, LIMIT).unwrap();
    let header = header.retaining(true, || Ok(&content[..]), LIMIT).unwrap();
    let mut values = vec![
        still::to_text(&header, content).unwrap().into_bytes(),
        [&header.to_bytes()[..], content].concat(),
        Key::of(&features).to_bytes(),
        b"file:///a%20b/c.png".to_vec(),
        Color([1, 2, 3]).to_string().into_bytes(),
    ];
    let mut list = FeatureList::default();
    for kind in Kind::ALL {
        let feature = features.get(kind);
        values.extend([feature.to_string().into_bytes(), feature.to_bytes()]);
        list = list.with(kind, Some(feature), Some(0.5)).unwrap();
    }
    values.extend([list.to_string().into_bytes(), list.to_bytes()]);
    values
}
