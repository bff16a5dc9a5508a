//! What the extension `sqlmm_postgis` adds in Rust: other spellings of the same stored geometry.

mod box3d;
mod geometry_type;
