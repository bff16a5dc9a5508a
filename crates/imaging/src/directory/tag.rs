//! The numbers of TIFF's fields, and of the values that they take.

use crate::Error;

pub const SUBFILE_TYPE: u16 = 254;
pub const WIDTH: u16 = 256;
pub const HEIGHT: u16 = 257;
pub const BITS_PER_SAMPLE: u16 = 258;
pub const COMPRESSION: u16 = 259;
pub const PHOTOMETRIC: u16 = 262;
pub const FILL_ORDER: u16 = 266;
pub const MAKE: u16 = 271;
pub const STRIP_OFFSETS: u16 = 273;
pub const ORIENTATION: u16 = 274;
pub const SAMPLES_PER_PIXEL: u16 = 277;
pub const ROWS_PER_STRIP: u16 = 278;
pub const STRIP_LENGTHS: u16 = 279;
pub const X_RESOLUTION: u16 = 282;
pub const Y_RESOLUTION: u16 = 283;
pub const PLANAR: u16 = 284;
pub const GROUP3_OPTIONS: u16 = 292;
pub const RESOLUTION_UNIT: u16 = 296;
pub const PREDICTOR: u16 = 317;
pub const COLOR_MAP: u16 = 320;
pub const TILE_WIDTH: u16 = 322;
pub const TILE_HEIGHT: u16 = 323;
pub const TILE_OFFSETS: u16 = 324;
pub const TILE_LENGTHS: u16 = 325;
pub const SUBDIRECTORIES: u16 = 330;
pub const EXTRA_SAMPLES: u16 = 338;
pub const SAMPLE_FORMAT: u16 = 339;
pub const JPEG_TABLES: u16 = 347;
pub const OLD_JPEG_OFFSET: u16 = 513;
pub const SUBSAMPLING: u16 = 530;
pub const XMP: u16 = 700;
pub const IPTC: u16 = 33723;
pub const PHOTOSHOP: u16 = 34377;
pub const COLOR_PROFILE: u16 = 34675;
pub const DNG_VERSION: u16 = 50706;

/// Bits of [`SUBFILE_TYPE`].
pub const REDUCED_COPY: u64 = 1;
pub const MASK: u64 = 4;

/// Values of [`COMPRESSION`].
pub mod method {
    pub const NONE: u64 = 1;
    pub const FAX_RUNS: u64 = 2;
    pub const FAX_GROUP3: u64 = 3;
    pub const FAX_GROUP4: u64 = 4;
    pub const LZW: u64 = 5;
    pub const OLD_JPEG: u64 = 6;
    pub const JPEG: u64 = 7;
    pub const DEFLATE: u64 = 8;
    pub const PACK_BITS: u64 = 32773;
    pub const OLD_DEFLATE: u64 = 32946;
    pub const ZSTANDARD: u64 = 50000;

    /// Whether a method heeds the predictor field.
    pub fn is_predicted(method: u64) -> bool {
        matches!(method, LZW | DEFLATE | OLD_DEFLATE | ZSTANDARD)
    }
}

/// Values of [`PHOTOMETRIC`].
pub mod space {
    pub const WHITE_IS_ZERO: u64 = 0;
    pub const BLACK_IS_ZERO: u64 = 1;
    pub const RGB: u64 = 2;
    pub const PALETTE: u64 = 3;
    pub const INKS: u64 = 5;
    pub const LUMA_CHROMA: u64 = 6;
    pub const SIGNED_LAB: u64 = 8;
    pub const OFFSET_LAB: u64 = 9;
    pub const FILTER_ARRAY: u64 = 32803;
    pub const LINEAR_RAW: u64 = 34892;
}

/// Values of [`RESOLUTION_UNIT`].
pub const INCH: u64 = 2;
pub const CENTIMETRE: u64 = 3;

/// Values of [`EXTRA_SAMPLES`].
pub const PREMULTIPLIED_ALPHA: u64 = 1;
pub const STRAIGHT_ALPHA: u64 = 2;

pub fn unsupported(what: &str, code: u64) -> Error {
    Error::unsound(format!("{what} {code} is not supported"))
}
