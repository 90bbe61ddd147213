//! What the crate knows of the inside of a C value, from `lib/core/value.h`.
//!
//! The ABI fixes only `CN_COUNTED`. The rest is safe to know because the crate compiles its own
//! copy of the library, and `build.rs` has the C compiler assert every claim here while it does.

macro_rules! forms {
    ($($name:ident = $number:literal,)*) => {
        $(pub const $name: u32 = $number;)*

        /// Conditions in C that must hold.
        #[allow(dead_code)] // Only `build.rs` reads them.
        pub const CLAIMS: &[&str] = &[
            $(concat!(stringify!($name), " == ", stringify!($number)),)*
            "sizeof(cnum_value) == 48 && _Alignof(cnum_value) == 8",
            "offsetof(cnum_value, type) == 0 && offsetof(cnum_value, form) == 4",
            "offsetof(cnum_value, small) == 8 && offsetof(cnum_value, limbs) == 8",
            "offsetof(cnum_value, object) == 8",
            "__BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__ || sizeof(mp_limb_t) == sizeof(void *)",
        ];
    };
}

forms! {
    CN_FORM_SMALL = 0,
    CN_FORM_BOOL = 1,
    CN_FORM_SIGNED_WORD = 2,
    CN_FORM_UNSIGNED_WORD = 3,
    CN_FORM_SIGNED_PAIR = 4,
    CN_FORM_UNSIGNED_PAIR = 5,
    CN_FORM_F32 = 11,
    CN_FORM_F64 = 12,
    CN_UNINIT = 0x40,
    CN_COUNTED = 0x80,
}
