//! The rows of `SI_DEFINITION_SCHEMA`, taken from the tables and limits that the code obeys.

use sqlmm_imaging::feature::{CELLS, Kind, Texture};
use sqlmm_imaging::limits::{MAX_CONTENT_LENGTH, MAX_FORMAT_LENGTH, MAX_HISTOGRAM_LENGTH};
use sqlmm_imaging::{Format, Size};

use crate::bridge::{Output, Result, Rows, export};

export!(image_formats, image_feature_names, image_values);

const MAX_FEATURE_NAME_LENGTH: usize = 64;

fn image_formats() -> Result<impl Output> {
    Ok(Rows(Format::supported().map(|format| (format.name(), format.writing().is_some()))))
}

fn image_feature_names() -> Result<Vec<&'static str>> {
    Ok(Kind::ALL.map(Kind::type_name).to_vec())
}

fn image_values() -> Result<impl Output> {
    let values = [
        ("SI_MaxContentLength", MAX_CONTENT_LENGTH),
        ("SI_MaxFeatureNameLength", MAX_FEATURE_NAME_LENGTH),
        ("SI_MaxFormatLength", MAX_FORMAT_LENGTH),
        ("SI_MaxHistogramLength", MAX_HISTOGRAM_LENGTH),
        ("SI_MaxRGBColor", u8::MAX.into()),
        ("SI_MaxTextureLength", Texture::STORED_LENGTH),
        ("SI_NumberSections", CELLS),
        ("SI_ThumbnailHeight", Size::THUMBNAIL.rows()),
        ("SI_ThumbnailWidth", Size::THUMBNAIL.columns()),
        // The database has no control over linked files, so none of its options applies.
        ("SI_DLLinkControl", 0),
        ("SI_DLIntegrityOption", 0),
        ("SI_DLReadPermission", 0),
        ("SI_DLWritePermission", 0),
        ("SI_DLRecoveryOption", 0),
        ("SI_DLUnlinkOption", 0),
    ];
    Ok(Rows(values.map(|(name, value)| (name, value as i32))))
}
