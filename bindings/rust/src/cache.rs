//! Frees the constants that MPFR caches for a thread, when that thread ends.

use crate::raw;

struct Cache;

impl Drop for Cache {
    fn drop(&mut self) {
        raw::cnum_free_thread_cache();
    }
}

thread_local!(static CACHE: Cache = const { Cache });

/// Follows a call that may have filled the cache. A thread that is already ending frees it at once.
#[inline]
pub(crate) fn free_in_the_end() {
    if CACHE.try_with(|_| ()).is_err() {
        drop(Cache);
    }
}
