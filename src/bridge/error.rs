//! The one place where failures get their SQLSTATE and reach the server.

use std::ffi::{CStr, c_char, c_int};

use pgrx::pg_sys;
use sqlmm_geometry::Condition;

pub type Result<T> = std::result::Result<T, SqlError>;

/// An error or a warning. Boxed, so that a [`Result`] costs nothing on the way of success.
#[derive(Debug)]
pub struct SqlError(Box<Report>);

#[derive(Debug)]
struct Report {
    state: [u8; 5],
    message: String,
    detail: Option<String>,
    hint: Option<String>,
}

// pgrx leaves these out of its bindings.
unsafe extern "C-unwind" {
    fn errstart(level: c_int, domain: *const c_char) -> bool;
    fn errcode(state: c_int) -> c_int;
    fn errmsg(format: *const c_char, ...) -> c_int;
    fn errdetail(format: *const c_char, ...) -> c_int;
    fn errhint(format: *const c_char, ...) -> c_int;
    fn errfinish(file: *const c_char, line: c_int, function: *const c_char);
}

impl SqlError {
    #[cold]
    pub fn new(state: &str, message: impl Into<String>) -> Self {
        let state = state.as_bytes().try_into().unwrap_or(*b"XX000");
        Self(Box::new(Report { state, message: message.into(), detail: None, hint: None }))
    }

    /// A condition of SQL/MM Spatial, with the standard's code and message.
    #[cold]
    pub fn spatial(condition: Condition, detail: impl Into<String>) -> Self {
        let (state, message) = spatial_status(condition);
        Self::new(state, message).with_detail(detail)
    }

    pub fn limit(detail: impl Into<String>) -> Self {
        Self::spatial(Condition::LimitExceeded, detail)
    }

    #[must_use]
    pub fn with_detail(mut self, detail: impl Into<String>) -> Self {
        self.0.detail = Some(detail.into());
        self
    }

    #[must_use]
    pub fn with_hint(mut self, hint: impl Into<String>) -> Self {
        self.0.hint = Some(hint.into());
        self
    }

    /// Sends this to the client as a warning, and goes on.
    pub fn warn(self) {
        let report = self.into_server_memory();
        // SAFETY: the boundary turns a cancel request that `errfinish` answers into an unwind.
        unsafe { pg_sys::ffi::pg_guard_ffi_boundary(|| report.send(pg_sys::WARNING)) }
    }

    /// # Safety
    /// This jumps out to the server, so no frame on the way may own anything.
    #[cold]
    pub(super) unsafe fn raise(self) -> ! {
        // SAFETY: the guard drops `self`, and the report is plain pointers.
        unsafe {
            pg_sys::panic::pgrx_extern_c_guard(|| self.into_server_memory()).send(pg_sys::PGERROR);
        }
        unreachable!("an error does not return")
    }

    fn into_server_memory(self) -> ServerReport {
        let Report { state, message, detail, hint } = *self.0;
        ServerReport {
            state: packed(state),
            message: server_text(&message),
            detail: detail.as_deref().map(server_text),
            hint: hint.as_deref().map(server_text),
        }
    }
}

#[derive(Clone, Copy)]
struct ServerReport {
    state: c_int,
    message: *const c_char,
    detail: Option<*const c_char>,
    hint: Option<*const c_char>,
}

impl ServerReport {
    /// # Safety
    /// The server may jump out of this call.
    unsafe fn send(self, level: u32) {
        const VERBATIM: &CStr = c"%s";
        // SAFETY: this is the sequence of the server's `ereport`, with zero-terminated strings.
        unsafe {
            if errstart(level as c_int, std::ptr::null()) {
                errcode(self.state);
                errmsg(VERBATIM.as_ptr(), self.message);
                self.detail.map(|detail| errdetail(VERBATIM.as_ptr(), detail));
                self.hint.map(|hint| errhint(VERBATIM.as_ptr(), hint));
                errfinish(c"sqlmm".as_ptr(), 0, c"sqlmm".as_ptr());
            }
        }
    }
}

fn packed(state: [u8; 5]) -> c_int {
    state.iter().rfold(0, |code, byte| code << 6 | c_int::from(byte.wrapping_sub(b'0') & 63))
}

/// Ends this session alone for want of some bytes, without allocating or unwinding.
#[cold]
pub(super) fn end_session_without(bytes: usize) -> ! {
    // SAFETY: this is the sequence of the server's `ereport`. At this level it exits the process.
    unsafe {
        errstart(pg_sys::FATAL as c_int, std::ptr::null());
        errcode(packed(*b"53200"));
        errmsg(c"out of memory".as_ptr());
        errdetail(c"The server cannot spare %zu bytes.".as_ptr(), bytes);
        errhint(c"Connect again, and work on smaller values or groups.".as_ptr());
        errfinish(c"sqlmm".as_ptr(), 0, c"sqlmm".as_ptr());
    }
    unreachable!("the process has ended")
}

/// pgrx appends a backtrace to each error of the server that passes through Rust, a cancel too, if
/// the server happened to start with `RUST_BACKTRACE`. Only `RUST_LIB_BACKTRACE` asks for that here.
pub fn keep_backtraces_from_clients() {
    const VARIABLE: &str = "RUST_LIB_BACKTRACE";
    if std::env::var_os(VARIABLE).is_none() {
        // SAFETY: a server process has one thread. The first capture reads the variable for good.
        unsafe {
            std::env::set_var(VARIABLE, "0");
            drop(std::backtrace::Backtrace::capture());
            std::env::remove_var(VARIABLE);
        }
    }
}

/// Messages quote users' input, which may be huge or hold what the database cannot represent.
fn server_text(text: &str) -> *const c_char {
    const MAX_CHARACTERS: usize = 2000;
    // SAFETY: reads a setting.
    let is_utf8 = unsafe { pg_sys::GetDatabaseEncoding() } == pg_sys::pg_enc::PG_UTF8 as c_int;
    let shown = |c: char| if c != '\0' && (is_utf8 || c.is_ascii()) { c } else { '?' };
    let text: String = text.chars().take(MAX_CHARACTERS).map(shown).collect();
    // SAFETY: reads no more than the string's length.
    unsafe { pg_sys::pnstrdup(text.as_ptr().cast(), text.len()) }
}

impl From<sqlmm_geometry::Error> for SqlError {
    #[cold]
    fn from(error: sqlmm_geometry::Error) -> Self {
        let mut translated = Self::spatial(error.condition, error.detail);
        translated.0.hint = error.hint;
        translated
    }
}

/// Table 15 of SQL/MM Spatial, then PostgreSQL's own codes.
fn spatial_status(condition: Condition) -> (&'static str, &'static str) {
    match condition {
        Condition::InvalidArgument => ("2FF02", "invalid argument"),
        Condition::NullArgument => ("2FF03", "null argument"),
        Condition::InvalidIntersectionMatrix => ("2FF04", "invalid intersection matrix"),
        Condition::DuplicateValue => ("2FF05", "duplicate value"),
        Condition::EmptyElement => ("2FF06", "element is an empty set"),
        Condition::NullExteriorRing => ("2FF07", "null exterior ring"),
        Condition::InvalidElementType => ("2FF08", "element is not a valid type"),
        Condition::NullElement => ("2FF09", "element is a null value"),
        Condition::MixedSrids => ("2FF10", "mixed spatial reference systems"),
        Condition::NonContiguousCurves => ("2FF11", "non-contiguous curves"),
        Condition::NotALineString => ("2FF12", "curve value is not a linestring value"),
        Condition::DivisionByZero => ("2FF13", "attempted division by zero"),
        Condition::UnsupportedUnit => ("2FF14", "unsupported unit specified"),
        Condition::TransformFailed => ("2FF15", "failed to transform geometry"),
        Condition::NotAnEmptySet => ("2FF16", "not an empty set"),
        Condition::EmptyPoint => ("2FF17", "empty point value"),
        Condition::MalformedPoint => ("2FF18", "point value not well formed"),
        Condition::EqualPoints => ("2FF19", "points are equal"),
        Condition::NotALine => ("2FF20", "linestring is not a line"),
        Condition::DegenerateLine => ("2FF21", "degenerate line has no direction"),
        Condition::InvalidText => ("2FF22", "invalid well-known text representation"),
        Condition::InvalidBinary => ("2FF23", "invalid well-known binary representation"),
        Condition::InvalidGml => ("2FF24", "invalid GML representation"),
        Condition::MixedDimensions => ("2FF25", "mixed coordinate dimensions"),
        Condition::LimitExceeded => ("54000", "limit exceeded"),
        Condition::OutOfRange => ("22003", "value out of range"),
        Condition::UnreadableFile => ("58030", "could not read file"),
        Condition::CorruptStorage => ("XX001", "stored value is corrupt"),
        Condition::UnknownFormatVersion => ("0A000", "unknown format version"),
    }
}
