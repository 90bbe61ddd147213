//! Values to and from the integers of the crate `num-bigint`.
//!
//! It serves two versions. For a range of them, Cargo would pick the latest and not the user's.

use crate::{Error, ErrorKind, Result, Type, Value};

macro_rules! conversions {
    ($($version:ident),*) => {$(const _: () = {
        use $version::{BigInt, BigUint};

        /// An integer literal, or [`ErrorKind::Limit`] past the 2^24 bits that one can have.
        impl TryFrom<&BigInt> for Value {
            type Error = Error;

            fn try_from(n: &BigInt) -> Result<Self> {
                Self::from_le_bytes(Type::INT_LITERAL, &n.to_signed_bytes_le())
            }
        }

        /// An integer literal, or [`ErrorKind::Limit`] past the 2^24 bits that one can have.
        impl TryFrom<&BigUint> for Value {
            type Error = Error;

            fn try_from(n: &BigUint) -> Result<Self> {
                let mut bytes = n.to_bytes_le();
                bytes.push(0); // the sign
                Self::from_le_bytes(Type::INT_LITERAL, &bytes)
            }
        }

        /// An integer of any type.
        impl TryFrom<&Value> for BigInt {
            type Error = Error;

            fn try_from(value: &Value) -> Result<Self> {
                if !value.ty().is_integer() {
                    return Err(value.lacks("a big integer", ErrorKind::Type));
                }
                if value.is_uninit() {
                    return Err(value.lacks("a big integer", ErrorKind::Undefined));
                }
                let literal = value.wrapping_convert(Type::INT_LITERAL)?;
                Ok(Self::from_signed_bytes_le(&literal.to_le_bytes()?))
            }
        }

        /// An integer of any type, or [`ErrorKind::OutOfRange`] if it is negative.
        impl TryFrom<&Value> for BigUint {
            type Error = Error;

            fn try_from(value: &Value) -> Result<Self> {
                let negative = |_| Error::new(ErrorKind::OutOfRange, "a BigUint is never negative");
                Self::try_from(BigInt::try_from(value)?).map_err(negative)
            }
        }

        try_from_owned!(BigInt => Value, BigUint => Value, Value => BigInt, Value => BigUint);
    };)*};
}

conversions!(num_bigint, num_bigint_04);
