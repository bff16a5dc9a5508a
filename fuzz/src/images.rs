//! Image files and the image types' input must be refused, or give what their headers promise.

use std::fmt::Display;
use std::str::FromStr;

use sqlmm_imaging::datalink::Datalink;
use sqlmm_imaging::feature::{
    Feature, FeatureList, Features, Fingerprint, FingerprintKey, Key, Kind,
};
use sqlmm_imaging::metadata::Metadata;
use sqlmm_imaging::still::{self, Image};
use sqlmm_imaging::{Channels, Color, File, Format, PixelLimit, Quality, Raster, Size, Stored};

/// Small, so that no time goes on large blank pictures.
const LIMIT: PixelLimit = PixelLimit(1 << 15);

/// Any file. Metadata is read even from one that does not decode.
pub fn image(data: &[u8]) {
    metadata(data);
    let Ok(file) = File::open(data, LIMIT) else { return };
    let [whole, reduced] = [file.size, file.size.shrunk_to(4)].map(|size| file.decode(size));
    assert_eq!(whole.is_ok(), reduced.is_ok());
    if let Ok(picture) = reduced {
        let _ = (
            Features::extract(picture.clone(), file.size),
            Fingerprint::extract(picture, file.size),
        );
    }
    let _ = file.page(2, LIMIT).and_then(|page| page.decode(page.size));
}

/// The parsers of EXIF, XMP and IPTC are ours, and run outside the guard against decoders' panics.
pub fn metadata(data: &[u8]) {
    let metadata = Metadata::of(data);
    assert!(metadata.position().is_none_or(|(x, y)| x.abs() <= 180.0 && y.abs() <= 90.0));
    // `timestamp` reaches further than these 10,000 years, and `jsonb` cannot hold a zero.
    assert!(metadata.taken().is_none_or(|time| time.abs() < 316_000_000_000_000_000));
    assert!(!metadata.into_json().replace("\\\\", "").contains("\\u0000"));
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
    let _ = (Image::receive(data, LIMIT), Key::from_bytes(data), FingerprintKey::from_bytes(data));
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
    text_keeps_every_bit::<Fingerprint>(&text, data);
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
    let fingerprint = Fingerprint::extract(file.decode(file.size).unwrap(), file.size).unwrap();
    values.extend([fingerprint.to_string().into_bytes(), fingerprint.to_bytes()]);
    let mut list = FeatureList::default();
    for kind in Kind::ALL {
        let feature = features.get(kind);
        values.extend([feature.to_string().into_bytes(), feature.to_bytes()]);
        list = list.with(kind, Some(feature), Some(0.5)).unwrap();
    }
    values.extend([list.to_string().into_bytes(), list.to_bytes()]);
    values
}

/// A JPEG's segments with each scheme of metadata, and a PNG's chunks with text.
pub(crate) fn tagged_files() -> Vec<Vec<u8>> {
    // A comment, and a directory with a latitude and a longitude.
    const EXIF: &[u8] = b"MM\0*\0\0\0\x08\0\x02\x92\x86\0\x07\0\0\0\x0C\0\0\0\x44\x88\x25\0\x04\0\0\0\x01\0\0\0\x26\0\0\0\0\
        \0\x02\0\x02\0\x03\0\0\0\x02\0\x21\0\x1E\0\x04\0\x03\0\0\0\x02\0\x46\0\x0F\0\0\0\0UNICODE\0\x04\x13\x04\x30";
    const XMP: &[u8] = b"<rdf:Description exif:GPSLatitude='33,30.0S' exif:GPSLongitude='70,15W' \
        xmp:CreateDate='2020-02-29T03:04:05.25Z'><dc:subject><rdf:Bag><rdf:li>a&#38;b</rdf:li></rdf:Bag></dc:subject></rdf:Description>";
    const IPTC: &[u8] =
        b"8BIM\x04\x04\0\0\0\0\0\x15\x1C\x02\x19\0\x03sea\x1C\x02\x37\0\x0820200229";
    let jpeg = |number: u8, label: &[u8], block: &[u8]| {
        let length = (2 + label.len() + block.len()) as u16;
        [&[0xFF, 0xD8, 0xFF, 0xE0 + number], &length.to_be_bytes()[..], label, block].concat()
    };
    let png = |text: &[u8]| {
        [b"\x89PNG\r\n\x1A\n", &(text.len() as u32).to_be_bytes()[..], b"tEXt", text, &[0; 4]]
            .concat()
    };
    let digits: String = EXIF.iter().map(|byte| format!("{byte:02x}")).collect();
    let files = vec![
        jpeg(1, b"Exif\0\0", EXIF),
        jpeg(1, b"http://ns.adobe.com/xap/1.0/\0", XMP),
        jpeg(13, b"Photoshop 3.0\0", IPTC),
        png(format!("Raw profile type exif\0\nexif\n80\n{digits}\n").as_bytes()),
        png(b"exif:GPSLatitude\x0033/1, 30/1, 0/1"),
    ];
    assert!(files.iter().all(|file| Metadata::of(file).into_json() != "{}"));
    files
}
