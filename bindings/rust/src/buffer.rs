//! Taking text from a C function that works as `snprintf` does.

use std::ffi::c_char;

use crate::{ErrorKind, Result};

/// Lends the text to `take`. `write` gets a buffer and its size. Short text needs no heap.
pub(crate) fn lend<T>(
    write: impl Fn(*mut c_char, usize) -> isize,
    take: impl FnOnce(&str) -> T,
) -> Result<T, ErrorKind> {
    let (mut short, mut long);
    short = [0u8; 128];
    let mut bytes = &mut short[..];
    loop {
        let answer = write(bytes.as_mut_ptr().cast(), bytes.len());
        let len = usize::try_from(answer).map_err(|_| ErrorKind::of(-answer as i32))?;
        if let Some((_nul, text)) = bytes.get(..=len).and_then(<[u8]>::split_last) {
            return Ok(match std::str::from_utf8(text) {
                Ok(text) => take(text),
                Err(_) => take(&String::from_utf8_lossy(text)),
            });
        }
        long = vec![0; len + 1];
        bytes = &mut long;
    }
}

/// The text as a `String`.
pub(crate) fn collect(write: impl Fn(*mut c_char, usize) -> isize) -> Result<String, ErrorKind> {
    lend(write, str::to_owned)
}
