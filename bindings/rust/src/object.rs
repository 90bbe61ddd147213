//! The values that are not numbers: types, strings, structs and pointers.

use std::ffi::CStr;
use std::{ptr, slice};

use crate::{raw, ErrorKind, Result, Type, Value};

/// # Values that are not numbers
impl Value {
    /// A type as a value, which is the second operand of a conversion [`Op`](crate::Op). The type
    /// of a struct names no one type, and is [`ErrorKind::Type`].
    #[inline]
    pub fn from_type(ty: Type) -> Result<Self> {
        Self::make(|out| raw::cnum_from_type(out, ty))
            .map_err(|kind| cannot!(kind, "make a value of the type {ty}"))
    }

    /// The type that this value is, such as that of `evaluate("Int(4 * 8)")`.
    pub fn to_type(&self) -> Result<Type> {
        let mut ty = Type::INT_LITERAL;
        ErrorKind::check(raw::cnum_to_type(&mut ty, self))
            .map_err(|kind| self.lacks("a type", kind))?;
        Ok(ty)
    }

    /// A `String` of the expression language, with a copy of these bytes.
    pub fn string(bytes: impl AsRef<[u8]>) -> Result<Self> {
        let bytes = bytes.as_ref();
        // SAFETY: The pointer and length are those of one slice.
        Self::make(|out| unsafe { raw::cnum_from_string(out, bytes.as_ptr().cast(), bytes.len()) })
            .map_err(|kind| cannot!(kind, "make a String"))
    }

    /// The contents of a `String`. They need not be UTF-8, since the language has `\xHH`.
    pub fn string_bytes(&self) -> Result<&[u8]> {
        let (mut start, mut len) = (ptr::null(), 0);
        ErrorKind::check(raw::cnum_to_string(&mut start, &mut len, self))
            .map_err(|kind| self.lacks("a string", kind))?;
        // SAFETY: C gave `len` bytes, and a NUL after them even if there are none. They last until
        // the value changes, which the borrow prevents.
        Ok(unsafe { slice::from_raw_parts(start.cast(), len) })
    }

    /// The names and values of a struct's fields, in order. A struct type gives its fields' types,
    /// and any other value has none.
    ///
    /// ```
    /// let point = carbonnum::evaluate("{.x = 1, .y = 2.5}")?;
    /// let fields: Vec<_> = point.fields().map(|(name, n)| format!("{name} {n}")).collect();
    /// assert_eq!(fields, ["x 1", "y 2.5"]);
    /// # Ok::<(), carbonnum::Error>(())
    /// ```
    pub fn fields(&self) -> impl ExactSizeIterator<Item = (&str, &Value)> {
        let count = raw::cnum_field_count(self);
        (0..count).map(|index| {
            // SAFETY: Below the count, neither pointer is null, the name ends in a NUL, and the
            // field is live. Both last until the value changes, which the borrow prevents.
            let (name, value) = unsafe {
                let name = CStr::from_ptr(raw::cnum_field_name(self, index));
                (name, &*raw::cnum_field_value(self, index))
            };
            (name.to_str().expect("a field's name comes from a `str`"), value)
        })
    }

    /// A pointer of 1 to 64 bits to the start of an array. `array` is any number that tells your
    /// arrays apart. It is only a description, and no memory is read through it.
    ///
    /// [`Op::Add`](crate::Op::Add) and [`Op::Sub`](crate::Op::Sub) take pointers under the wrap and
    /// unchecked policies, and count in elements.
    ///
    /// ```
    /// # use carbonnum::Value;
    /// let start = Value::pointer(64, 7, 4, 10)?;
    /// assert_eq!(start.wrapping_add(&Value::literal(3))?.pointer_offset()?, (7, 12));
    /// # Ok::<(), carbonnum::Error>(())
    /// ```
    pub fn pointer(width: u32, array: u64, element_size: u64, length: u64) -> Result<Self> {
        Self::make(|out| raw::cnum_from_array(out, width, array, element_size, length)).map_err(
            |kind| {
                cannot!(
                    kind,
                    "make a {width}-bit pointer to {length} elements of {element_size} bytes"
                )
            },
        )
    }

    /// A pointer's array, and its offset from that array's start in bytes.
    pub fn pointer_offset(&self) -> Result<(u64, u64)> {
        let (mut array, mut offset) = (0, 0);
        ErrorKind::check(raw::cnum_to_offset(&mut array, &mut offset, self))
            .map_err(|kind| self.lacks("an offset", kind))?;
        Ok((array, offset))
    }
}
