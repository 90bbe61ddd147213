//! Random operands, which are the same in every run.

use carbonnum::{Env, Kind, Type, Value};

use crate::timing::COUNT;

/// The operands of one call. Most operations use only the first one or two.
pub type Operands = [Value; 3];

/// Marsaglia's xorshift.
pub struct Random(u64);

impl Random {
    pub fn next(&mut self) -> u64 {
        self.0 ^= self.0 << 13;
        self.0 ^= self.0 >> 7;
        self.0 ^= self.0 << 17;
        self.0
    }

    /// A positive literal of exactly so many bits.
    pub fn literal(&mut self, bits: u32) -> Value {
        let bytes: Vec<_> = (0..bits.div_ceil(8)).map(|_| self.next() as u8).chain([1]).collect();
        let literal = Value::from_le_bytes(Type::INT_LITERAL, &bytes).unwrap();
        (literal >> (bits.div_ceil(8) * 8 + 1 - bits)).unwrap()
    }

    /// A number of either sign that the type has, on which `+`, `*` and `/` give no error. An
    /// integer fills under half of its width. A float has a full significand, and a magnitude from
    /// 1/16 to 4096.
    pub fn number(&mut self, ty: Type) -> Value {
        let magnitude = match ty.precision() {
            Some(bits) => {
                let exponent = Value::literal(i128::from(self.next() % 16) - 3 - i128::from(bits));
                let scale = "2.0".parse::<Value>().unwrap().pow(&exponent);
                (self.literal(bits) * scale).unwrap()
            }
            None => self.literal(ty.width().unwrap_or(64) / 2 - 1),
        };
        let is_negative = ty.kind() != Kind::Uint && self.next() & 1 == 1;
        let number = if is_negative { (-magnitude).unwrap() } else { magnitude };
        number.convert_ieee(ty, Env::new()).unwrap().0
    }
}

/// The items of one loop.
pub fn items<T>(mut make: impl FnMut(&mut Random) -> T) -> &'static [T] {
    let mut random = Random(0x9E37_79B9_7F4A_7C15);
    (0..COUNT).map(|_| make(&mut random)).collect::<Vec<_>>().leak()
}

pub fn numbers(ty: Type) -> &'static [Operands] {
    items(|random| [(); 3].map(|()| random.number(ty)))
}
