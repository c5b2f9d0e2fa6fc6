//! Reading the files that an asset is made of.

use std::collections::HashMap;
use std::fs::{self, File};
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use crate::Error;

const MAX_MEBIBYTES: u64 = 64;
const MAX_BYTES: u64 = MAX_MEBIBYTES << 20;

/// Reads files relative to a folder, and remembers which, so that editing one can cause a rebuild.
#[derive(Debug)]
pub struct Files {
    base: PathBuf,
    read: Vec<PathBuf>,
    in_memory: HashMap<String, Vec<u8>>,
}

impl Files {
    /// Looks for relative paths in `base`.
    pub fn new(base: impl Into<PathBuf>) -> Self {
        Self { base: base.into(), read: Vec::new(), in_memory: HashMap::new() }
    }

    /// Gives `path` this content, whatever is on disk. For tests and fuzz targets.
    #[doc(hidden)]
    pub fn with(mut self, path: &str, content: &[u8]) -> Self {
        self.in_memory.insert(path.into(), content.into());
        self
    }

    /// Every file read so far, once each.
    pub fn paths(&self) -> &[PathBuf] {
        &self.read
    }

    /// The file's content. An error names the file.
    pub(crate) fn read(&mut self, path: &str) -> Result<Vec<u8>, Error> {
        if let Some(content) = self.in_memory.get(path) {
            return Ok(content.clone());
        }
        let full = self.base.join(path);
        let bytes = read_regular(&full).map_err(|cause| {
            let relative = Path::new(path).is_relative() && self.base.is_absolute();
            Error::new(match cause.kind() {
                io::ErrorKind::NotFound if relative => {
                    format!("cannot read {path:?}: no such file in {:?}", self.base)
                }
                io::ErrorKind::NotFound => format!("cannot read {path:?}: no such file"),
                _ => format!("cannot read {path:?}: {cause}"),
            })
        })?;
        if !self.read.contains(&full) {
            self.read.push(full);
        }
        Ok(bytes)
    }
}

fn read_regular(path: &Path) -> io::Result<Vec<u8>> {
    let too_large = || io::Error::other(format!("it is larger than {MAX_MEBIBYTES} MiB"));
    // Look before opening: opening a pipe waits for a writer.
    let metadata = fs::metadata(path)?;
    if metadata.is_dir() {
        return Err(io::Error::other("it is a folder"));
    }
    if !metadata.is_file() {
        return Err(io::Error::other("it is not a regular file"));
    }
    if metadata.len() > MAX_BYTES {
        return Err(too_large());
    }
    let mut bytes = Vec::with_capacity(metadata.len() as usize);
    File::open(path)?.take(MAX_BYTES + 1).read_to_end(&mut bytes)?;
    if bytes.len() as u64 > MAX_BYTES {
        return Err(too_large());
    }
    Ok(bytes)
}
