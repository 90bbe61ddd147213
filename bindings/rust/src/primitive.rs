//! Values to and from Rust's own numbers, by way of their bytes.

use crate::{Error, ErrorKind, Kind, Op, Policy, Result, Type, Value};

const ISIZE: Type = by_pointer_width(Type::I32, Type::I64);
const USIZE: Type = by_pointer_width(Type::U32, Type::U64);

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
    pub fn literal(n: i128) -> Self {
        Self::small(Type::INT_LITERAL, &n.to_le_bytes())
    }

    fn small(ty: Type, bytes: &[u8]) -> Self {
        Self::from_le_bytes(ty, bytes).expect("the bytes suit the type, and need no heap")
    }

    /// The encoding of this value as a primitive's type.
    fn bytes_as<const N: usize>(&self, to: Type) -> Result<[u8; N]> {
        let lacks = |kind| self.lacks(&format!("a Rust {to}"), kind);
        if self.ty() == to {
            return self.fill([0; N]).map_err(lacks);
        }
        let is_integer = matches!(self.ty().kind(), Kind::IntLiteral | Kind::Int | Kind::Uint);
        if !is_integer && to.kind() != Kind::Float {
            return Err(lacks(ErrorKind::Type));
        }
        let operands = [self, &Self::from_type(to)?];
        match Op::Convert.under(Policy::Trap, true, &operands) {
            Ok((converted, _)) => converted.fill([0; N]).map_err(lacks),
            Err(ErrorKind::Overflow) => Err(Op::Convert.explain(ErrorKind::OutOfRange, &operands)),
            Err(kind) => Err(lacks(kind)),
        }
    }
}

macro_rules! primitives {
    ($doc:literal, $to_bytes:expr, $from_bytes:expr; $($primitive:ident $type:expr),*) => {$(
        /// The sized value with the same bits.
        impl From<$primitive> for Value {
            fn from(x: $primitive) -> Self {
                type Primitive = $primitive;
                Self::small($type, &$to_bytes(x))
            }
        }

        #[doc = $doc]
        impl TryFrom<&Value> for $primitive {
            type Error = Error;

            fn try_from(value: &Value) -> Result<Self> {
                value.bytes_as($type).map($from_bytes)
            }
        }

        #[doc = $doc]
        impl TryFrom<Value> for $primitive {
            type Error = Error;

            fn try_from(value: Value) -> Result<Self> {
                Self::try_from(&value)
            }
        }
    )*};
}

primitives! {
    "An integer of any type, or [`ErrorKind::OutOfRange`] if it does not fit.",
    Primitive::to_le_bytes, Self::from_le_bytes;
    i8 Type::I8, i16 Type::I16, i32 Type::I32, i64 Type::I64, i128 Type::I128, isize ISIZE,
    u8 Type::U8, u16 Type::U16, u32 Type::U32, u64 Type::U64, u128 Type::U128, usize USIZE
}

primitives! {
    "Any number, rounded to nearest, or [`ErrorKind::OutOfRange`] if that would make it infinite.",
    Primitive::to_le_bytes, Self::from_le_bytes;
    f32 Type::F32, f64 Type::F64
}

primitives! {
    "Only a `bool` value.",
    |truth: Primitive| [u8::from(truth)], |[byte]: [u8; 1]| byte != 0;
    bool Type::BOOL
}
