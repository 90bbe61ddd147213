//! Macros that declare what C has, and list it for `check.rs`.

/// Declares a public enum that mirrors a C one. A variant has the name of its C constant.
macro_rules! c_enum {
    ($(#[$meta:meta])* $name:ident { $($(#[$doc:meta])* $variant:ident = $number:literal,)* }) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        $(#[$meta])*
        pub enum $name {
            $($(#[$doc])* $variant = $number,)*
        }

        #[allow(dead_code)] // Some enums only go to C, and never come back.
        impl $name {
            pub(crate) const VARIANTS: &'static [Self] = &[$(Self::$variant),*];

            #[inline]
            pub(crate) const fn from_raw(number: i32) -> Self {
                match number {
                    $($number => Self::$variant,)*
                    _ => panic!(concat!("the C library gave an unknown ", stringify!($name))),
                }
            }
        }
    };
}

/// Declares a public set of C's flags. A constant has the name of its C one, but for the empty set.
macro_rules! c_flags {
    (
        $(#[$meta:meta])* $name:ident {
            $(#[$empty_doc:meta])* $empty:ident = 0,
            $($(#[$doc:meta])* $flag:ident = $number:literal,)*
        }
    ) => {
        $(#[$meta])*
        #[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
        pub struct $name(pub(crate) u32);

        impl $name {
            $(#[$empty_doc])*
            pub const $empty: Self = Self(0);
            $($(#[$doc])* pub const $flag: Self = Self($number);)*

            pub(crate) const FLAGS: &'static [(&'static str, u32)] =
                &[$((stringify!($flag), $number)),*];

            /// The flags of both: `|`, for a constant.
            #[inline]
            #[must_use]
            pub const fn union(self, other: Self) -> Self {
                Self(self.0 | other.0)
            }

            /// Whether it has every flag of `other`.
            #[inline]
            pub const fn contains(self, other: Self) -> bool {
                self.0 & other.0 == other.0
            }

            /// Whether it has any flag of `other`.
            #[inline]
            pub const fn intersects(self, other: Self) -> bool {
                self.0 & other.0 != 0
            }

            /// Whether it has no flag.
            #[inline]
            pub const fn is_empty(self) -> bool {
                self.0 == 0
            }
        }

        impl std::ops::BitOr for $name {
            type Output = Self;

            #[inline]
            fn bitor(self, other: Self) -> Self {
                self.union(other)
            }
        }

        impl std::ops::BitOrAssign for $name {
            #[inline]
            fn bitor_assign(&mut self, other: Self) {
                *self = self.union(other);
            }
        }

        /// The names of its flags, joined with ` | `.
        impl std::fmt::Debug for $name {
            fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                let held = Self::FLAGS.iter().filter(|(_, flag)| self.0 & flag != 0);
                let names = held.map(|&(name, _)| name).collect::<Vec<_>>().join(" | ");
                f.pad(if self.is_empty() { stringify!($empty) } else { &names })
            }
        }
    };
}

/// Declares the constants of `Type`. Each has the name of its C one.
macro_rules! named_types {
    ($($name:ident = $number:literal $spelling:literal,)*) => {
        impl Type {
            $(#[doc = concat!("`", $spelling, "`.")] pub const $name: Self = Self($number);)*

            #[cfg(test)]
            pub(crate) const CONSTANTS: &'static [(&'static str, Self)] =
                &[$((stringify!($name), Self::$name)),*];
        }
    };
}

macro_rules! constants {
    ($($name:ident: $type:ty = $number:literal;)*) => {
        $(pub const $name: $type = $number;)*

        #[cfg(test)]
        const CONSTANTS: &[(&str, i64)] = &[$((stringify!($name), $name as i64)),*];
    };
}

/// Declares `$list`, which gives each function's name, and how C spells its result and parameters.
macro_rules! prototypes {
    ($list:ident: $($name:ident($($type:ty),*) $($result:ty)?;)*) => {
        #[cfg(test)]
        #[allow(unused_parens)] // They make `()` of a missing result.
        pub fn $list() -> Vec<crate::raw::check::Prototype> {
            use crate::raw::check::CType;
            vec![$((stringify!($name), <($($result)?)>::c(), vec![$(<$type>::c()),*])),*]
        }
    };
}

/// Declares C functions that take raw pointers.
macro_rules! functions {
    ($list:ident: $(fn $name:ident($($arg:ident: $type:ty),* $(,)?) $(-> $result:ty)?;)*) => {
        extern "C" {
            $(pub fn $name($($arg: $type),*) $(-> $result)?;)*
        }
        prototypes!($list: $($name($($type),*) $($result)?;)*);
    };
}

/// Declares C functions whose parameters are all references and numbers, as safe functions.
macro_rules! safe_functions {
    ($list:ident: $(fn $name:ident($($arg:ident: $type:ty),* $(,)?) $(-> $result:ty)?;)*) => {
        $(
            #[inline(always)]
            pub fn $name($($arg: $type),*) $(-> $result)? {
                extern "C" {
                    fn $name($($arg: $type),*) $(-> $result)?;
                }
                // SAFETY: Every reference is to one object, every value is live, and C checks the
                // numbers.
                unsafe { $name($($arg),*) }
            }
        )*
        prototypes!($list: $($name($($type),*) $($result)?;)*);
    };
}
