//! Links to files of the server, which are read only below one directory.

use std::fmt;
use std::fs::{self, File};
use std::io::{self, ErrorKind, Read};
use std::path::{Component, Path, PathBuf};
use std::str::FromStr;

use crate::escape::{STEP, percent_decode, percent_encode};
use crate::layout::{Reader, Stored};
use crate::limits::{check_content_length, reserve};
use crate::{Condition, Error, Result, interrupt};

const MAX_PATH_LENGTH: usize = 4096;

/// An absolute path.
#[derive(Clone, Debug, PartialEq)]
pub struct Datalink(String);

fn forbidden(detail: impl Into<String>) -> Error {
    Error::new(Condition::ForbiddenLink, detail).with_hint(
        "Link to a file: URL below the directory that a superuser sets in sqlmm.datalink_root.",
    )
}

impl Datalink {
    fn new(path: &str) -> Result<Self> {
        if !path.starts_with('/') || path.starts_with("//") {
            return Err(forbidden(
                "A datalink is the file: URL of an absolute path on the server.",
            ));
        }
        if path.len() > MAX_PATH_LENGTH || path.contains('\0') {
            return Err(Error::expected("a path of up to 4096 bytes, none of them zero", path));
        }
        Ok(Self(path.into()))
    }

    pub fn path(&self) -> &str {
        &self.0
    }

    /// The whole file, if it really lies below `root`.
    pub fn read(&self, root: Option<&Path>) -> Result<Vec<u8>> {
        let root = root.filter(|root| root.is_absolute());
        let root = root.ok_or_else(|| forbidden("No directory is open to datalinks."))?;
        let outside =
            || forbidden(format!("{self} is not a file below the directory open to datalinks."));
        let root = fs::canonicalize(root).map_err(|_| outside())?;
        let is_inside =
            |path: &Path| fs::canonicalize(path).is_ok_and(|real| real.starts_with(&root));

        // The same answer for all that is outside tells nobody which files exist there.
        let path = self.normalized();
        let existing = path.ancestors().find(|path| path.symlink_metadata().is_ok());
        if !existing.is_some_and(is_inside) {
            return Err(outside());
        }
        // Opening a pipe or a device could block or have effects.
        if !fs::metadata(&path).map_err(|error| self.failure(error))?.is_file() {
            return Err(outside());
        }
        let file = File::open(&path).map_err(|error| self.failure(error))?;
        // A symbolic link may have been swapped in since the check.
        if !opened_path(&file).map_or_else(|| is_inside(&path), |real| real.starts_with(&root)) {
            return Err(outside());
        }
        self.read_to_end(&file)
    }

    /// Resolves `..` by the text alone, as a URL's is.
    fn normalized(&self) -> PathBuf {
        Path::new(&self.0).components().fold(PathBuf::new(), |mut path, component| {
            match component {
                Component::ParentDir => _ = path.pop(),
                other => path.push(other),
            }
            path
        })
    }

    fn read_to_end(&self, file: &File) -> Result<Vec<u8>> {
        let length = file.metadata().map_err(|error| self.failure(error))?.len();
        check_content_length(length)?;
        let (mut content, mut rest) = (Vec::new(), file.take(length));
        reserve(&mut content, length as usize)?;
        while (&mut rest)
            .take(STEP as u64)
            .read_to_end(&mut content)
            .map_err(|e| self.failure(e))?
            > 0
        {
            interrupt::check();
        }
        Ok(content)
    }

    fn failure(&self, error: io::Error) -> Error {
        let condition = match error.kind() {
            ErrorKind::NotFound | ErrorKind::NotADirectory => Condition::MissingFile,
            ErrorKind::PermissionDenied => Condition::ForbiddenLink,
            _ => Condition::UnreadableFile,
        };
        Error::new(condition, format!("{self} cannot be read: {error}."))
    }
}

/// Where the system says that an open file lies. Only Linux tells.
fn opened_path(file: &File) -> Option<PathBuf> {
    fs::read_link(format!("/proc/self/fd/{}", std::os::fd::AsRawFd::as_raw_fd(file))).ok()
}

impl fmt::Display for Datalink {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "file://{}", percent_encode(&self.0))
    }
}

impl FromStr for Datalink {
    type Err = Error;

    /// Reads a `file:` URL, or an absolute path as it stands.
    fn from_str(text: &str) -> Result<Self> {
        let text = text.trim();
        let after = |prefix: &str| {
            let (start, rest) = text.split_at_checked(prefix.len())?;
            (start.eq_ignore_ascii_case(prefix) && rest.len() <= 3 * MAX_PATH_LENGTH)
                .then_some(rest)
        };
        match ["file://localhost", "file://", "file:"].into_iter().find_map(after) {
            Some(path) => Self::new(&percent_decode(path)?),
            None => Self::new(text),
        }
    }
}

impl Stored for Datalink {
    fn write(&self, bytes: &mut Vec<u8>) {
        bytes.extend(self.0.bytes());
    }

    fn read(reader: &mut Reader) -> Result<Self> {
        Self::new(reader.text(reader.0.len())?)
    }
}
