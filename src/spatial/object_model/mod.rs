//! The routines that build, take apart, change and convert a geometry.

mod arrays;
mod constructors;
mod native;
mod observers;
mod parts;
mod point;
