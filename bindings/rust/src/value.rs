//! A value: its type, its identity and its bytes. `raw/storage.rs` copies and frees it.

use std::hash::{Hash, Hasher};

use crate::raw::{self, Out, Status};
use crate::{Error, ErrorKind, Result, Type};

/// An immutable value of any [`Type`]. The default is the integer literal 0.
///
/// It is the C value itself, 48 bytes that hold numbers of up to 256 bits without the heap. Larger
/// ones share their storage, so a clone takes constant time. Any type can also hold *uninit*, which
/// has no content, and is [`ErrorKind::Undefined`] wherever Rust needs one.
///
/// # Equality
///
/// `==` and `Hash` are **identity**: the same type and the same bits. So an `i32` 1 differs from an
/// `i64` 1, 0.0 differs from -0.0, and a NaN equals itself. To compare numbers, use
/// [`compare_exact`](Self::compare_exact), or Carbon's [`is_eq`](Self::is_eq) and its kin.
///
/// # Operators
///
/// `+ - * / % << >> & | ^` and the unary `-` and `!` **return a [`Result`], and never panic**. They
/// are Carbon's, as [`Op::apply`](crate::Op::apply) is: signed overflow is an error, but unsigned
/// arithmetic wraps. `%` and the bit operators take only integers. [`Operand`](crate::Operand) says
/// what may stand on each side.
///
/// ```
/// # use carbonnum::{ErrorKind, Value};
/// assert_eq!((Value::from(255u8) + 1)?, Value::from(0u8));
/// assert_eq!((Value::from(127i8) + 1).unwrap_err().kind(), ErrorKind::Overflow);
/// # Ok::<(), carbonnum::Error>(())
/// ```
#[repr(transparent)]
pub struct Value(pub(crate) raw::cnum_value);

// SAFETY: A large value points to a block with an atomic count, which belongs to no thread.
unsafe impl Send for Value {}
// SAFETY: C writes to a block only while it is not shared, and only through an output, which is
// never made from a `&Value`. Reading or copying a value changes nothing but the atomic count.
unsafe impl Sync for Value {}

impl Value {
    /// The value that a C function stores in the output that it is given.
    #[inline(always)]
    pub(crate) fn make(store: impl FnOnce(&mut Out) -> Status) -> Result<Self, ErrorKind> {
        Out::fill(store).map_err(ErrorKind::of)
    }

    /// The error for a question that this value could not answer.
    #[cold]
    pub(crate) fn lacks(&self, what: &'static str, kind: ErrorKind) -> Error {
        let ty = self.ty();
        cannot!(kind, "get {what} from this {ty}")
    }

    /// The uninit value of any type but a struct.
    #[inline]
    pub fn uninit(ty: Type) -> Result<Self> {
        Self::make(|out| raw::cnum_uninit(out, ty))
            .map_err(|kind| cannot!(kind, "make an uninit {ty}"))
    }

    /// Whether the value has no content.
    #[inline]
    pub fn is_uninit(&self) -> bool {
        self.0.is_uninit()
    }

    /// The value's type.
    #[inline]
    pub fn ty(&self) -> Type {
        self.0.ty()
    }

    /// Whether two values have one type in the language's sense, where a literal's type is derived
    /// from its value: `1 + 2` has the type of `3`, and not of `4` or `3.0`.
    #[inline]
    pub fn same_type(&self, other: &Self) -> bool {
        raw::cnum_same_type(self, other)
    }

    /// A number or a `bool` from its little-endian encoding.
    ///
    /// | Type | Bytes |
    /// |---|---|
    /// | of N bits | exactly (N + 7) / 8; bits above N are ignored |
    /// | `IntLiteral` | two's complement, of any length from 1 |
    /// | `RealLiteral` | the numerator, then the positive denominator: two such of equal length |
    #[inline]
    pub fn from_le_bytes(ty: Type, bytes: &[u8]) -> Result<Self> {
        let len = bytes.len();
        // SAFETY: The pointer and length are those of one slice.
        Self::make(|out| unsafe { raw::cnum_from_bytes(out, ty, bytes.as_ptr().cast(), len) })
            .map_err(|kind| match ty.width().map(|bits| bits.div_ceil(8) as usize) {
                Some(size) if kind == ErrorKind::InvalidArgument && size != len => {
                    Error::misuse(format!("cannot read {ty}: its size is {size}, and not {len}"))
                }
                _ => cannot!(kind, "read {ty} from these {len} bytes"),
            })
    }

    /// The shortest encoding that [`from_le_bytes`](Self::from_le_bytes) reads as this value.
    pub fn to_le_bytes(&self) -> Result<Vec<u8>> {
        let lacks = |kind| self.lacks("bytes", kind);
        let mut len = 0;
        ErrorKind::check(raw::cnum_byte_size(&mut len, self)).map_err(lacks)?;
        let mut bytes = vec![0u8; len];
        // SAFETY: The pointer and length are those of one vector.
        let status = unsafe { raw::cnum_to_bytes(bytes.as_mut_ptr().cast(), len, self) };
        ErrorKind::check(status).map(|()| bytes).map_err(lacks)
    }
}

impl Default for Value {
    #[inline]
    fn default() -> Self {
        Self::literal(0)
    }
}

impl PartialEq for Value {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        raw::cnum_identical(self, other)
    }
}

impl Eq for Value {}

impl Hash for Value {
    #[inline]
    fn hash<H: Hasher>(&self, state: &mut H) {
        state.write_u64(raw::cnum_hash(self));
    }
}
