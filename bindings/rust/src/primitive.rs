//! Values to and from Rust's own numbers. The common cases need no call of C.

use crate::call::Operands;
use crate::generated::entries::cnum_convert_checked;
use crate::raw::{cnum_value, Out, Status};
use crate::{Error, ErrorKind, Flag, Kind, Op, Result, Type, Value};

pub(crate) const ISIZE: Type = by_pointer_width(Type::I32, Type::I64);
pub(crate) const USIZE: Type = by_pointer_width(Type::U32, Type::U64);

const fn by_pointer_width(narrow: Type, wide: Type) -> Type {
    match usize::BITS {
        32 => narrow,
        64 => wide,
        _ => panic!("pointers must have 32 or 64 bits"),
    }
}

impl Value {
    /// An integer literal: exact, and with no width until it meets a sized operand. `Value::from`
    /// gives a sized type instead. For larger ones, see [`parse`](Self::parse) and
    /// [`from_le_bytes`](Self::from_le_bytes).
    #[inline]
    pub fn literal(n: i128) -> Self {
        match i64::try_from(n) {
            Ok(n) => Self(cnum_value::literal(n)),
            Err(_) => Self::from(n).to_literal(),
        }
    }

    /// The literal that equals a Rust integer.
    #[inline]
    pub(crate) fn to_literal(&self) -> Self {
        self.wrapping_convert(Type::INT_LITERAL).expect("a literal of 128 bits needs no heap")
    }

    /// This value in the type of a primitive, which must hold it.
    #[inline(always)]
    pub(crate) fn to_primitive(&self, to: Type) -> Result<Self> {
        let mut flag = 0;
        match Out::fill(|out| cnum_convert_checked(out, &mut flag, to, self)) {
            Ok(value) if flag == Flag::Clear as i32 && self.may_become(to) => Ok(value),
            result => Err(self.misfit(to, result.err(), flag)),
        }
    }

    /// Only an integer becomes one.
    #[inline]
    fn may_become(&self, to: Type) -> bool {
        to.kind() == Kind::Float || self.ty().is_integer() && to != Type::BOOL
    }

    /// Why `to_primitive` fails.
    #[cold]
    fn misfit(&self, to: Type, status: Option<Status>, flag: i32) -> Error {
        let ty = self.ty();
        let kind = match status {
            _ if ty == to => ErrorKind::Undefined,
            _ if !self.may_become(to) => ErrorKind::Type,
            Some(status) => ErrorKind::of(status),
            None if flag == Flag::Uninit as i32 => ErrorKind::Undefined,
            None => return (self, to).fail(Op::Convert, ErrorKind::OutOfRange as Status),
        };
        cannot!(kind, "get a Rust {to} from this {ty}")
    }

    /// The bits of `to_primitive`.
    fn convert_to_bits(&self, to: Type) -> Result<u128> {
        Ok(self.to_primitive(to)?.0.bits_in(to).expect("a clear flag comes with a number"))
    }
}

/// Adds the conversion from an owned source to the one from a reference.
macro_rules! try_from_owned {
    ($($from:ty => $to:ty),*) => {$(
        /// The same as from a reference.
        impl TryFrom<$from> for $to {
            type Error = Error;

            #[inline]
            fn try_from(source: $from) -> Result<Self> {
                Self::try_from(&source)
            }
        }
    )*};
}

macro_rules! primitives {
    (
        $doc:literal, $into_bits:expr, $from_bits:expr, $read:expr;
        $($primitive:ident $type:expr),*
    ) => {$(
        /// The sized value with the same bits.
        impl From<$primitive> for Value {
            #[inline]
            fn from(x: $primitive) -> Self {
                type Primitive = $primitive;
                Self(cnum_value::primitive($type, $into_bits(x)))
            }
        }

        #[doc = $doc]
        impl TryFrom<&Value> for $primitive {
            type Error = Error;

            #[inline]
            fn try_from(value: &Value) -> Result<Self> {
                match value.0.bits_in($type).map($from_bits).or_else(|| $read(&value.0)) {
                    Some(x) => Ok(x),
                    None => value.convert_to_bits($type).map($from_bits),
                }
            }
        }

        try_from_owned!(Value => $primitive);
    )*};
}

primitives! {
    "An integer of any type, or [`ErrorKind::OutOfRange`] if it does not fit.",
    |n: Primitive| n as _, |bits| bits as Self, cnum_value::integer;
    i8 Type::I8, i16 Type::I16, i32 Type::I32, i64 Type::I64, i128 Type::I128, isize ISIZE,
    u8 Type::U8, u16 Type::U16, u32 Type::U32, u64 Type::U64, u128 Type::U128, usize USIZE
}

primitives! {
    "Any number, rounded to nearest, or [`ErrorKind::OutOfRange`] if that would make it infinite.",
    |x: Primitive| x.to_bits().into(), |bits| Self::from_bits(bits as _), |_| None;
    f32 Type::F32, f64 Type::F64
}

primitives! {
    "Only a `bool` value.",
    <u128 as From<Primitive>>::from, |bits| bits != 0, |_| None;
    bool Type::BOOL
}
