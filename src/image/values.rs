//! The small types as arguments and results, and their text and binary input.

use pgrx::pg_sys::Datum;
use sqlmm_imaging::datalink::Datalink;
use sqlmm_imaging::feature::{Feature, FeatureList, Fingerprint, FingerprintKey, Key, Kind};
use sqlmm_imaging::{Color, Stored};

use crate::bridge::{CText, FromDatum, Message, Output, Result, ResultType, Varlena, export};

macro_rules! stored_as_varlena {
    ($($type:ty),*) => {$(
        impl FromDatum for $type {
            unsafe fn from_datum(datum: Datum) -> Result<Self> {
                // SAFETY: each of these types is a varlena.
                Ok(Self::from_bytes(&unsafe { Varlena::from_datum(datum) }?.bytes())?)
            }
        }

        impl Output for $type {
            fn into_datum(self, result_type: ResultType) -> Result<Option<Datum>> {
                self.to_bytes().into_datum(result_type)
            }
        }
    )*};
}
stored_as_varlena!(Color, Datalink, Feature, FeatureList, Fingerprint, FingerprintKey, Key);

macro_rules! input_and_output {
    ($($type:ty: $input:ident, $output:ident, $receive:ident = $parse:expr, $read:expr;)*) => {$(
        export!($input, $output, $receive);

        fn $input(CText(text): CText<&str>) -> Result<$type> {
            Ok($parse(text)?)
        }

        fn $output(value: $type) -> Result<CText<String>> {
            Ok(CText(value.to_string()))
        }

        fn $receive(Message(bytes): Message) -> Result<$type> {
            Ok($read(bytes)?)
        }
    )*};
    ($($kind:path: $input:ident, $output:ident, $receive:ident;)*) => {
        input_and_output! {$(
            Feature: $input, $output, $receive =
                |text| Feature::parse($kind, text), |bytes| Feature::receive($kind, bytes);
        )*}
    };
}

input_and_output! {
    Color: color_in, color_out, color_recv = str::parse::<Color>, Color::from_bytes;
    Datalink: datalink_in, datalink_out, datalink_recv = str::parse::<Datalink>, Datalink::from_bytes;
    FeatureList: feature_list_in, feature_list_out, feature_list_recv =
        str::parse::<FeatureList>, FeatureList::from_bytes;
    Fingerprint: fingerprint_in, fingerprint_out, fingerprint_recv =
        str::parse::<Fingerprint>, Fingerprint::from_bytes;
}

input_and_output! {
    Kind::Average: average_color_in, average_color_out, average_color_recv;
    Kind::Histogram: histogram_in, histogram_out, histogram_recv;
    Kind::Positional: positional_color_in, positional_color_out, positional_color_recv;
    Kind::Texture: texture_in, texture_out, texture_recv;
}

export!(datalink_value, datalink_path, rgb_color);

fn datalink_value(location: &str) -> Result<Datalink> {
    Ok(location.parse()?)
}

fn datalink_path(link: Datalink) -> Result<String> {
    Ok(link.path().into())
}

fn rgb_color(red: Option<i32>, green: Option<i32>, blue: Option<i32>) -> Result<Color> {
    Ok(Color::from_values([red, green, blue])?)
}
