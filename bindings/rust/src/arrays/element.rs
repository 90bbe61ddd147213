//! What can be an array: slices of primitives, and encoded bytes.

use std::{mem, slice};

use crate::primitive::{ISIZE, USIZE};
use crate::Type;

/// A primitive whose slices are arrays: an integer, a float, `bool`, and with the feature `half`
/// its `f16` and `bf16`. It cannot be implemented outside this crate.
pub trait Element: Copy + private::Primitive {
    /// Its type.
    const TYPE: Type;
}

/// An input: `[T]`, `[T; N]` or `Vec<T>` of an [`Element`], [`Encoded`] bytes, or a reference to
/// one of those. It cannot be implemented outside this crate.
pub trait Array: private::Read {}

/// An [`Array`] that can be written. It cannot be implemented outside this crate.
pub trait ArrayMut: private::Write {}

impl<A: private::Read + ?Sized> Array for A {}
impl<A: private::Write + ?Sized> ArrayMut for A {}

pub(super) mod private {
    use crate::Type;

    /// It has no padding, and any bytes are a valid one, unless it is `bool`.
    pub trait Primitive {}

    /// How an array's elements lie in its bytes.
    #[derive(Clone, Copy)]
    pub struct Layout {
        pub ty: Type,
        /// `None` for no gap between elements.
        pub stride: Option<usize>,
        /// Whether the bytes of each element are in the reverse of C's little-endian order.
        pub is_reversed: bool,
    }

    pub trait Read {
        fn bytes(&self) -> (Layout, &[u8]);
    }

    pub trait Write {
        /// # Safety
        ///
        /// If the type is `bool`, the caller writes only 0 and 1.
        unsafe fn bytes_mut(&mut self) -> (Layout, &mut [u8]);
    }
}

use private::{Layout, Read, Write};

macro_rules! elements {
    ($($primitive:ty: $type:expr),*) => {$(
        impl private::Primitive for $primitive {}

        impl Element for $primitive {
            const TYPE: Type = $type;
        }
    )*};
}

elements! {
    i8: Type::I8, i16: Type::I16, i32: Type::I32, i64: Type::I64, i128: Type::I128, isize: ISIZE,
    u8: Type::U8, u16: Type::U16, u32: Type::U32, u64: Type::U64, u128: Type::U128, usize: USIZE,
    f32: Type::F32, f64: Type::F64, bool: Type::BOOL
}

#[cfg(feature = "half")]
elements!(half::f16: Type::F16, half::bf16: Type::BF16);

fn native<T: Element>() -> Layout {
    Layout { ty: T::TYPE, stride: None, is_reversed: cfg!(target_endian = "big") }
}

macro_rules! containers {
    ($([$($generics:tt)*] $container:ty),*) => {$(
        impl<T: Element, $($generics)*> Read for $container {
            fn bytes(&self) -> (Layout, &[u8]) {
                let len = mem::size_of_val(&self[..]);
                // SAFETY: An element has no padding.
                (native::<T>(), unsafe { slice::from_raw_parts(self.as_ptr().cast(), len) })
            }
        }

        impl<T: Element, $($generics)*> Write for $container {
            unsafe fn bytes_mut(&mut self) -> (Layout, &mut [u8]) {
                let len = mem::size_of_val(&self[..]);
                // SAFETY: An element has no padding, and the caller leaves each one valid.
                (native::<T>(), unsafe { slice::from_raw_parts_mut(self.as_mut_ptr().cast(), len) })
            }
        }
    )*};
}

containers!([] [T], [const N: usize] [T; N], [] Vec<T>);

impl<A: Read + ?Sized> Read for &A {
    fn bytes(&self) -> (Layout, &[u8]) {
        A::bytes(self)
    }
}

impl<A: Read + ?Sized> Read for &mut A {
    fn bytes(&self) -> (Layout, &[u8]) {
        A::bytes(self)
    }
}

impl<A: Write + ?Sized> Write for &mut A {
    unsafe fn bytes_mut(&mut self) -> (Layout, &mut [u8]) {
        // SAFETY: The caller's promise is the same.
        unsafe { A::bytes_mut(self) }
    }
}

/// Bytes that are the elements of any sized type, each in the encoding of
/// [`Value::from_le_bytes`](crate::Value::from_le_bytes). So they are little-endian on every host,
/// and an element of under 8 bits has a byte of its own.
///
/// `B` is anything that lends bytes, such as `&[u8]`, `&mut [u8]` or `Vec<u8>`. The function that
/// gets the array checks that they are a whole number of elements.
#[derive(Clone, Copy, Debug)]
pub struct Encoded<B> {
    ty: Type,
    stride: Option<usize>,
    bytes: B,
}

impl<B: AsRef<[u8]>> Encoded<B> {
    /// Elements of (N + 7) / 8 bytes, with no gap between them.
    pub fn new(ty: Type, bytes: B) -> Self {
        Self { ty, stride: None, bytes }
    }

    /// The same with `stride` bytes for each element, such as 16 for the `f80` of x86-64. The
    /// padding that follows an element is neither read nor written.
    #[must_use]
    pub fn with_stride(self, stride: usize) -> Self {
        Self { stride: Some(stride), ..self }
    }

    /// Gives the bytes back.
    pub fn into_inner(self) -> B {
        self.bytes
    }
}

impl<B> Encoded<B> {
    fn layout(&self) -> Layout {
        Layout { ty: self.ty, stride: self.stride, is_reversed: false }
    }
}

impl<B: AsRef<[u8]>> Read for Encoded<B> {
    fn bytes(&self) -> (Layout, &[u8]) {
        (self.layout(), self.bytes.as_ref())
    }
}

impl<B: AsMut<[u8]>> Write for Encoded<B> {
    unsafe fn bytes_mut(&mut self) -> (Layout, &mut [u8]) {
        (self.layout(), self.bytes.as_mut())
    }
}
