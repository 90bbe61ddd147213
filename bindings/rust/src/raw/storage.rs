//! The 48 bytes of a C value: moving them out of a call, and reading and writing small numbers.
//!
//! C writes a result a word at a time, and a processor stalls when one wide load must join two
//! fresh stores. So a result is read a word at a time too, and nothing here takes its address
//! afterwards. The compiler then keeps it in registers until it reaches its place.

use std::mem::MaybeUninit;

use super::forms::*;
use super::{cnum_clear, cnum_copy, Status, CNUM_OK};
use crate::{Kind, Type, Value};

/// `MaybeUninit`, since C leaves the words that a value does not use undefined. The first may hold
/// a pointer.
type Word = MaybeUninit<u64>;

const UNUSED: Word = Word::uninit();

/// Where the type and the form lie in the header, which C reads and writes as one word.
const TYPE_SHIFT: u32 = if cfg!(target_endian = "big") { 32 } else { 0 };
const FORM_SHIFT: u32 = 32 - TYPE_SHIFT;

#[repr(C, align(8))]
pub struct cnum_value {
    header: u64,
    words: [Word; 5],
}

/// Turns a number into a word of limbs, and back. The low limb comes first.
#[inline]
const fn limbs(word: u64) -> u64 {
    if cfg!(all(target_endian = "big", target_pointer_width = "32")) {
        word.rotate_left(32)
    } else {
        word
    }
}

impl cnum_value {
    #[inline]
    const fn new(ty: Type, form: u32, low: u64, high: Word) -> Self {
        let header = (ty.0 as u64) << TYPE_SHIFT | (form as u64) << FORM_SHIFT;
        Self { header, words: [Word::new(low), high, UNUSED, UNUSED, UNUSED] }
    }

    #[inline]
    pub const fn literal(n: i64) -> Self {
        Self::new(Type::INT_LITERAL, CN_FORM_SMALL, n as u64, UNUSED)
    }

    /// A value of the type of a Rust primitive. The bits of a signed one have its sign extended.
    #[inline]
    pub const fn primitive(ty: Type, bits: u128) -> Self {
        let is_signed = matches!(ty.kind(), Kind::Int);
        let (form, high) = match ty {
            Type::BOOL => (CN_FORM_BOOL, UNUSED),
            Type::F32 => (CN_FORM_F32, UNUSED),
            Type::F64 => (CN_FORM_F64, UNUSED),
            Type::I128 => (CN_FORM_SIGNED_PAIR, Word::new(limbs((bits >> 64) as u64))),
            Type::U128 => (CN_FORM_UNSIGNED_PAIR, Word::new(limbs((bits >> 64) as u64))),
            _ if is_signed => (CN_FORM_SIGNED_WORD, UNUSED),
            _ => (CN_FORM_UNSIGNED_WORD, UNUSED),
        };
        Self::new(ty, form, limbs(bits as u64), high)
    }

    #[inline]
    pub const fn ty(&self) -> Type {
        Type((self.header >> TYPE_SHIFT) as u32)
    }

    #[inline]
    const fn form(&self) -> u32 {
        (self.header >> FORM_SHIFT) as u32
    }

    #[inline]
    pub const fn is_uninit(&self) -> bool {
        self.form() & CN_UNINIT != 0
    }

    #[inline]
    pub const fn is_counted(&self) -> bool {
        self.form() & CN_COUNTED != 0
    }

    /// The bits of a value of this type, which is that of a Rust primitive. `None` for uninit, and
    /// for a value of any other type.
    #[inline]
    pub fn bits_in(&self, ty: Type) -> Option<u128> {
        // SAFETY: A primitive's form has one word, and that of 128 bits has two.
        (self.header == Self::primitive(ty, 0).header).then(|| unsafe {
            if matches!(ty, Type::I128 | Type::U128) {
                self.pair()
            } else {
                self.word(0).into()
            }
        })
    }

    /// A sized integer of up to 128 bits, or a literal of up to 64, if `T` holds it.
    #[inline]
    pub fn integer<T>(&self) -> Option<T>
    where
        T: TryFrom<i64> + TryFrom<u64> + TryFrom<i128> + TryFrom<u128>,
    {
        // SAFETY: Each arm reads only the words that its form has.
        unsafe {
            match self.form() {
                CN_FORM_SMALL => T::try_from(self.words[0].assume_init() as i64).ok(),
                CN_FORM_SIGNED_WORD => T::try_from(self.word(0) as i64).ok(),
                CN_FORM_UNSIGNED_WORD => T::try_from(self.word(0)).ok(),
                CN_FORM_SIGNED_PAIR => T::try_from(self.pair() as i128).ok(),
                CN_FORM_UNSIGNED_PAIR => T::try_from(self.pair()).ok(),
                _ => None,
            }
        }
    }

    /// An integer of one word, extended to all of it, and whether it is signed.
    #[inline(always)]
    pub(super) fn one_word(&self) -> Option<(u64, bool)> {
        // SAFETY: Each of these forms has one word.
        unsafe {
            match self.form() {
                CN_FORM_SMALL => Some((self.words[0].assume_init(), true)),
                CN_FORM_SIGNED_WORD => Some((self.word(0), true)),
                CN_FORM_UNSIGNED_WORD => Some((self.word(0), false)),
                _ => None,
            }
        }
    }

    /// Another integer of the type of one for which `one_word` answers.
    #[inline(always)]
    pub(super) fn with_word(&self, word: u64) -> Self {
        let word = if self.form() == CN_FORM_SMALL { word } else { limbs(word) };
        Self::new(self.ty(), self.form(), word, UNUSED)
    }

    /// # Safety
    ///
    /// The value has this word of limbs.
    #[inline]
    unsafe fn word(&self, index: usize) -> u64 {
        // SAFETY: The caller says so.
        limbs(unsafe { self.words[index].assume_init() })
    }

    /// # Safety
    ///
    /// The value has two words of limbs.
    #[inline]
    unsafe fn pair(&self) -> u128 {
        // SAFETY: The caller says so.
        unsafe { u128::from(self.word(1)) << 64 | u128::from(self.word(0)) }
    }

    /// The same bytes. The reads are volatile so that the compiler does not join them.
    #[inline(always)]
    fn read_by_words(&self) -> Self {
        #[inline(always)]
        fn read<T: Copy>(word: &T) -> T {
            // SAFETY: It is a reference.
            unsafe { std::ptr::read_volatile(word) }
        }
        let Self { header, words: [a, b, c, d, e] } = self;
        Self { header: read(header), words: [read(a), read(b), read(c), read(d), read(e)] }
    }
}

impl Clone for Value {
    #[inline]
    fn clone(&self) -> Self {
        if self.0.is_counted() {
            // The copy in `Out` is forgotten, which leaves its count for the one below.
            cnum_copy(&mut Out(cnum_value::literal(0)), self);
        }
        Self(self.0.read_by_words())
    }
}

impl Drop for Value {
    #[inline]
    fn drop(&mut self) {
        #[cold]
        fn release(header: u64, object: Word) {
            let words = [object, UNUSED, UNUSED, UNUSED, UNUSED];
            cnum_clear(&mut Out(cnum_value { header, words }));
        }
        if self.0.is_counted() {
            release(self.0.header, self.0.words[0]);
        }
    }
}

/// Tells the compiler to lay this path out of the way.
#[inline(always)]
pub fn rarely<T>(result: T) -> T {
    #[cold]
    #[inline]
    fn mark() {}
    mark();
    result
}

/// The output of a C function. It has no destructor, since a call that fails leaves it as it was.
#[repr(transparent)]
pub struct Out(cnum_value);

impl Out {
    /// The value that a C function stores in a new output, or the status of its failure.
    #[inline(always)]
    pub fn fill(store: impl FnOnce(&mut Self) -> Status) -> Result<Value, Status> {
        let mut out = Self(cnum_value::literal(0));
        match store(&mut out) {
            CNUM_OK => Ok(Value(out.0.read_by_words())),
            status => rarely(Err(status)),
        }
    }

    /// The same for a function that stores a `bool`. `None` is uninit.
    #[inline(always)]
    pub fn fill_bool(store: impl FnOnce(&mut Self) -> Status) -> Result<Option<bool>, Status> {
        let mut out = Self(cnum_value::literal(0));
        match store(&mut out) {
            CNUM_OK => Ok(out.0.bits_in(Type::BOOL).map(|bits| bits != 0)),
            status => rarely(Err(status)),
        }
    }

    /// The same for a function with two outputs.
    #[inline(always)]
    pub fn fill_two(
        store: impl FnOnce(&mut Self, &mut Self) -> Status,
    ) -> Result<(Value, Value), Status> {
        let mut second = Self(cnum_value::literal(0));
        let first = Self::fill(|first| store(first, &mut second))?;
        Ok((first, Value(second.0.read_by_words())))
    }
}
