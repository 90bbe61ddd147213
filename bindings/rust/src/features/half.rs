//! Values to and from the `f16` and `bf16` of the crate `half`.

use half::{bf16, f16};

use crate::{Error, Result, Type, Value};

macro_rules! halves {
    ($($half:ident $type:expr),*) => {$(
        /// The float with the same bits.
        impl From<$half> for Value {
            #[inline]
            fn from(x: $half) -> Self {
                Self::from_le_bytes($type, &x.to_le_bytes()).expect("the bytes suit the type")
            }
        }

        /// Any number, rounded to nearest, or [`OutOfRange`](crate::ErrorKind::OutOfRange) if that
        /// would make it infinite.
        impl TryFrom<&Value> for $half {
            type Error = Error;

            #[inline]
            fn try_from(value: &Value) -> Result<Self> {
                let bits = match value.ty() == $type && !value.is_uninit() {
                    true => value.low_u64(),
                    false => value.to_primitive($type)?.low_u64(),
                };
                Ok(Self::from_bits(bits as u16))
            }
        }

        try_from_owned!(Value => $half);
    )*};
}

halves!(f16 Type::F16, bf16 Type::BF16);
