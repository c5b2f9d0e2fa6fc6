//! Opening a ZIP archive in bounded memory. The `zip` crate keeps the whole directory, and first
//! reserves room for as many files as the archive claims.

use std::{
    cell::Cell,
    io::{self, Read, Seek, SeekFrom},
    rc::Rc,
};

use zip::ZipArchive;

use super::BLOCK;
use crate::replay::Error;

/// The directory must lie within this many bytes of the end. That is room for a terabyte of samples
/// in sigrok's chunks of 4 MiB.
const LONGEST_DIRECTORY: u64 = 16 << 20;
/// An entry of the directory takes at least 46 bytes.
const MOST_FILES: u64 = LONGEST_DIRECTORY / 46;
/// The bytes of a ZIP64 end record, up to the last of its counts of files.
const END_RECORD: usize = 40;

pub(super) fn open(mut file: impl Read + Seek) -> Result<ZipArchive<impl Read + Seek>, Error> {
    let length = file.seek(SeekFrom::End(0))?;
    let tail = length.saturating_sub(LONGEST_DIRECTORY);
    let mut block = Vec::new();
    for start in (tail..length).step_by(BLOCK) {
        file.seek(SeekFrom::Start(start))?;
        block.clear();
        file.by_ref().take((BLOCK + END_RECORD) as u64).read_to_end(&mut block)?;
        if block.array_windows().any(claims_too_many_files) {
            return Err(Error::new(format!("the archive has more than {MOST_FILES} files")));
        }
    }

    let fence = Rc::new(Cell::new(tail));
    let archive = ZipArchive::new(Fenced { file, fence: fence.clone() })
        .map_err(|cause| Error::new(format!("the archive is cut short or damaged: {cause}")))?;
    fence.set(0);
    Ok(archive)
}

/// Only a ZIP64 end record can claim more than 65,535 files. Its size tells it from compressed
/// samples that happen to have its signature.
fn claims_too_many_files(record: &[u8; END_RECORD]) -> bool {
    let number = |at: usize| u64::from_le_bytes(*record[at..].first_chunk().expect("it is inside"));
    record.starts_with(b"PK\x06\x06")
        && number(4) <= LONGEST_DIRECTORY
        && number(24).max(number(32)) > MOST_FILES
}

/// A file that cannot be read before the position `fence`.
struct Fenced<R> {
    file: R,
    fence: Rc<Cell<u64>>,
}

impl<R: Read + Seek> Read for Fenced<R> {
    fn read(&mut self, out: &mut [u8]) -> io::Result<usize> {
        if self.fence.get() > 0 && self.file.stream_position()? < self.fence.get() {
            return Err(io::Error::other("its last 16 MiB hold no whole directory"));
        }
        self.file.read(out)
    }
}

impl<R: Seek> Seek for Fenced<R> {
    fn seek(&mut self, to: SeekFrom) -> io::Result<u64> {
        self.file.seek(to)
    }
}
