//! The pictures of SQL/MM Still Image, with no knowledge of PostgreSQL.

#![forbid(unsafe_code)]

pub mod interrupt;
