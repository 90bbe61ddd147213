//! A value: its lifetime, its identity, its bytes, and the questions that it answers.

use std::cmp::Ordering;
use std::hash::{Hash, Hasher};

use crate::{raw, Error, ErrorKind, Kind, Op, Result, Type};

c_enum! {
    /// What [`Value::classify`] says of a number.
    #[non_exhaustive]
    Class {
        /// Zero, of either sign.
        Zero = 0,
        /// A float too small to have its full precision.
        Subnormal = 1,
        /// Any other finite float, and any integer or literal but zero.
        Normal = 2,
        /// An infinity.
        Infinite = 3,
        /// A quiet NaN.
        QuietNan = 4,
        /// A signaling NaN, or an invalid encoding of `f80`.
        SignalingNan = 5,
    }
}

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
/// [`compare`](Self::compare) or [`Op::Eq`] and its kin.
///
/// # Operators
///
/// `+ - * / % << >> & | ^` and the unary `-` and `!` take values or references, **return a
/// [`Result`], and never panic**. They are Carbon's, as [`Op::apply`] is: signed overflow is an
/// error, but unsigned arithmetic wraps. `%` and the bit operators take only integers.
///
/// ```
/// # use carbonnum::{ErrorKind, Value};
/// let one = Value::literal(1);
/// assert_eq!((Value::from(255u8) + &one)?, Value::from(0u8));
/// assert_eq!((Value::from(127i8) + &one).unwrap_err().kind(), ErrorKind::Overflow);
/// # Ok::<(), carbonnum::Error>(())
/// ```
#[repr(transparent)]
pub struct Value(raw::cnum_value);

// SAFETY: A large value points to a block with an atomic count, which belongs to no thread.
unsafe impl Send for Value {}
// SAFETY: C writes to a block only while it is not shared, and only through an output, which is
// never made from a `&Value`. Reading or copying a value changes nothing but the atomic count.
unsafe impl Sync for Value {}

impl Value {
    pub(crate) fn raw(&self) -> *const raw::cnum_value {
        &self.0
    }

    /// The value that a C function stores in the live output that it is given.
    pub(crate) fn make(
        store: impl FnOnce(*mut raw::cnum_value) -> raw::Status,
    ) -> Result<Self, ErrorKind> {
        let mut value = Self::default();
        ErrorKind::check(store(&mut value.0))?;
        Ok(value)
    }

    /// The error for a question that this value could not answer.
    pub(crate) fn lacks(&self, what: &str, kind: ErrorKind) -> Error {
        kind.cannot(format_args!("get {what} from this {}", self.ty()))
    }

    /// The uninit value of any type but a struct.
    pub fn uninit(ty: Type) -> Result<Self> {
        // SAFETY: `out` is live.
        Self::make(|out| unsafe { raw::cnum_uninit(out, ty.0) })
            .map_err(|kind| kind.cannot(format_args!("make an uninit {ty}")))
    }

    /// Whether the value has no content.
    pub fn is_uninit(&self) -> bool {
        // SAFETY: The value is live.
        unsafe { raw::cnum_is_uninit(self.raw()) }
    }

    /// The value's type.
    pub fn ty(&self) -> Type {
        // SAFETY: The value is live.
        Type(unsafe { raw::cnum_type_of(self.raw()) })
    }

    /// Whether two values have one type in the language's sense, where a literal's type is derived
    /// from its value: `1 + 2` has the type of `3`, and not of `4` or `3.0`.
    pub fn same_type(&self, other: &Self) -> bool {
        // SAFETY: Both values are live.
        unsafe { raw::cnum_same_type(self.raw(), other.raw()) }
    }

    /// How this number compares with another, or `None` if either is a NaN.
    ///
    /// Any two sized integers, and any two literals, compare as mathematics says. Other pairs are
    /// first matched as the operands of `+` are.
    pub fn compare(&self, other: &Self) -> Result<Option<Ordering>> {
        let mut order = 0;
        // SAFETY: The output is a local, and both values are live.
        ErrorKind::check(unsafe { raw::cnum_compare(&mut order, self.raw(), other.raw()) })
            .map_err(|kind| Op::Lt.explain(kind, &[self, other]))?;
        match order {
            raw::CNUM_ORDER_LESS => Ok(Some(Ordering::Less)),
            raw::CNUM_ORDER_EQUAL => Ok(Some(Ordering::Equal)),
            raw::CNUM_ORDER_GREATER => Ok(Some(Ordering::Greater)),
            raw::CNUM_ORDER_UNORDERED => Ok(None),
            _ => Err(ErrorKind::Undefined.cannot(format_args!("compare"))),
        }
    }

    /// The class of any number.
    pub fn classify(&self) -> Result<Class> {
        let mut class = 0;
        // SAFETY: The output is a local, and the value is live.
        ErrorKind::check(unsafe { raw::cnum_classify(&mut class, self.raw()) })
            .map_err(|kind| self.lacks("a class", kind))?;
        Ok(Class::from_raw(class))
    }

    /// The numerator of any finite number in lowest terms, as an integer literal.
    pub fn numerator(&self) -> Result<Self> {
        // SAFETY: Both values are live.
        Self::make(|out| unsafe { raw::cnum_numerator(out, self.raw()) })
            .map_err(|kind| self.lacks("a numerator", kind))
    }

    /// The denominator that goes with [`numerator`](Self::numerator), which is positive.
    pub fn denominator(&self) -> Result<Self> {
        // SAFETY: Both values are live.
        Self::make(|out| unsafe { raw::cnum_denominator(out, self.raw()) })
            .map_err(|kind| self.lacks("a denominator", kind))
    }

    /// The least width at which a [`Kind::Int`] or a [`Kind::Uint`] holds this integer.
    pub fn least_width(&self, kind: Kind) -> Result<u32> {
        let mut width = 0;
        // SAFETY: The output is a local, and the value is live.
        ErrorKind::check(unsafe { raw::cnum_least_width(&mut width, kind as i32, self.raw()) })
            .map_err(|error| self.lacks(&format!("a width as {kind:?}"), error))?;
        Ok(width)
    }

    /// A number or a `bool` from its little-endian encoding.
    ///
    /// | Type | Bytes |
    /// |---|---|
    /// | of N bits | exactly (N + 7) / 8; bits above N are ignored |
    /// | `IntLiteral` | two's complement, of any length from 1 |
    /// | `RealLiteral` | the numerator, then the positive denominator: two such of equal length |
    pub fn from_le_bytes(ty: Type, bytes: &[u8]) -> Result<Self> {
        let len = bytes.len();
        // SAFETY: `out` is live, and the pointer and length are those of one slice.
        Self::make(|out| unsafe { raw::cnum_from_bytes(out, ty.0, bytes.as_ptr().cast(), len) })
            .map_err(|kind| kind.cannot(format_args!("read {ty} from these {len} bytes")))
    }

    /// The shortest encoding that [`from_le_bytes`](Self::from_le_bytes) reads as this value.
    pub fn to_le_bytes(&self) -> Result<Vec<u8>> {
        let mut len = 0;
        // SAFETY: The output is a local, and the value is live.
        ErrorKind::check(unsafe { raw::cnum_byte_size(&mut len, self.raw()) })
            .and_then(|()| self.fill(vec![0; len]))
            .map_err(|kind| self.lacks("bytes", kind))
    }

    /// Overwrites the bytes with the value's encoding.
    pub(crate) fn fill<B: AsMut<[u8]>>(&self, mut bytes: B) -> Result<B, ErrorKind> {
        let slice = bytes.as_mut();
        // SAFETY: The pointer and length are those of one slice, and the value is live.
        let status =
            unsafe { raw::cnum_to_bytes(slice.as_mut_ptr().cast(), slice.len(), self.raw()) };
        ErrorKind::check(status).map(|()| bytes)
    }
}

impl Default for Value {
    fn default() -> Self {
        Self(raw::cnum_value::ZERO)
    }
}

impl Drop for Value {
    fn drop(&mut self) {
        // SAFETY: The value is live, and nothing borrows from it.
        unsafe { raw::cnum_clear(&mut self.0) }
    }
}

impl Clone for Value {
    fn clone(&self) -> Self {
        // SAFETY: Both values are live.
        Self::make(|out| unsafe { raw::cnum_copy(out, self.raw()) })
            .expect("a copy allocates nothing")
    }
}

impl PartialEq for Value {
    fn eq(&self, other: &Self) -> bool {
        // SAFETY: Both values are live.
        unsafe { raw::cnum_identical(self.raw(), other.raw()) }
    }
}

impl Eq for Value {}

impl Hash for Value {
    fn hash<H: Hasher>(&self, state: &mut H) {
        // SAFETY: The value is live.
        state.write_u64(unsafe { raw::cnum_hash(self.raw()) });
    }
}
