//! The standard library's four families of names, for each operation that can overflow.
//! bindings/generate writes this file from the library's tables. Do not edit it.

use super::entries::*;
use crate::{call, Op, Result, Value};

/// # Wrapping arithmetic
///
/// In this family and the next three, `?` leaves what the standard library's method of that name
/// gives. The `Err` is for what Rust would refuse to compile, such as types that do not match, or
/// would panic on, such as a zero divisor. They also take literals and floats, where overflow is
/// what [`Policy`](crate::Policy) says.
impl Value {
    /// [`Op::Add`], wrapped on overflow.
    #[inline]
    pub fn wrapping_add(&self, b: &Self) -> Result<Self> {
        call::value(Op::Add, cnum_add_wrap, (self, b))
    }

    /// [`Op::Sub`], wrapped on overflow.
    #[inline]
    pub fn wrapping_sub(&self, b: &Self) -> Result<Self> {
        call::value(Op::Sub, cnum_sub_wrap, (self, b))
    }

    /// [`Op::Mul`], wrapped on overflow.
    #[inline]
    pub fn wrapping_mul(&self, b: &Self) -> Result<Self> {
        call::value(Op::Mul, cnum_mul_wrap, (self, b))
    }

    /// [`Op::Div`], wrapped on overflow.
    #[inline]
    pub fn wrapping_div(&self, b: &Self) -> Result<Self> {
        call::value(Op::Div, cnum_div_wrap, (self, b))
    }

    /// [`Op::Mod`], wrapped on overflow.
    #[inline]
    pub fn wrapping_rem(&self, b: &Self) -> Result<Self> {
        call::value(Op::Mod, cnum_mod_wrap, (self, b))
    }

    /// [`Op::Neg`], wrapped on overflow.
    #[inline]
    pub fn wrapping_neg(&self) -> Result<Self> {
        call::value(Op::Neg, cnum_neg_wrap, self)
    }

    /// [`Op::Shl`], wrapped on overflow.
    #[inline]
    pub fn wrapping_shl(&self, b: &Self) -> Result<Self> {
        call::value(Op::Shl, cnum_shl_wrap, (self, b))
    }

    /// [`Op::Shr`], wrapped on overflow.
    #[inline]
    pub fn wrapping_shr(&self, b: &Self) -> Result<Self> {
        call::value(Op::Shr, cnum_shr_wrap, (self, b))
    }

    /// [`Op::Abs`], wrapped on overflow.
    #[inline]
    pub fn wrapping_abs(&self) -> Result<Self> {
        call::value(Op::Abs, cnum_abs_wrap, self)
    }

    /// [`Op::Pow`], wrapped on overflow.
    #[inline]
    pub fn wrapping_pow(&self, b: &Self) -> Result<Self> {
        call::value(Op::Pow, cnum_pow_wrap, (self, b))
    }

    /// [`Op::MulPow2`], wrapped on overflow.
    #[inline]
    pub fn wrapping_mul_pow2(&self, b: &Self) -> Result<Self> {
        call::value(Op::MulPow2, cnum_mul_pow2_wrap, (self, b))
    }

    /// [`Op::DivFloor`], wrapped on overflow.
    #[inline]
    pub fn wrapping_div_floor(&self, b: &Self) -> Result<Self> {
        call::value(Op::DivFloor, cnum_div_floor_wrap, (self, b))
    }

    /// [`Op::ModFloor`], wrapped on overflow.
    #[inline]
    pub fn wrapping_mod_floor(&self, b: &Self) -> Result<Self> {
        call::value(Op::ModFloor, cnum_mod_floor_wrap, (self, b))
    }

    /// [`Op::DivEuclid`], wrapped on overflow.
    #[inline]
    pub fn wrapping_div_euclid(&self, b: &Self) -> Result<Self> {
        call::value(Op::DivEuclid, cnum_div_euclid_wrap, (self, b))
    }

    /// [`Op::ModEuclid`], wrapped on overflow.
    #[inline]
    pub fn wrapping_rem_euclid(&self, b: &Self) -> Result<Self> {
        call::value(Op::ModEuclid, cnum_mod_euclid_wrap, (self, b))
    }

    /// [`Op::DivCeil`], wrapped on overflow.
    #[inline]
    pub fn wrapping_div_ceil(&self, b: &Self) -> Result<Self> {
        call::value(Op::DivCeil, cnum_div_ceil_wrap, (self, b))
    }

    /// [`Op::Gcd`], wrapped on overflow.
    #[inline]
    pub fn wrapping_gcd(&self, b: &Self) -> Result<Self> {
        call::value(Op::Gcd, cnum_gcd_wrap, (self, b))
    }
}

/// # Checked arithmetic
///
/// `None` is overflow, a zero divisor or a shift count out of range. An uninit operand is
/// [`ErrorKind::Undefined`](crate::ErrorKind::Undefined).
impl Value {
    /// [`Op::Add`], or `None` if it has no result in range.
    #[inline]
    pub fn checked_add(&self, b: &Self) -> Result<Option<Self>> {
        call::checked(Op::Add, cnum_add_checked, (self, b))
    }

    /// [`Op::Sub`], or `None` if it has no result in range.
    #[inline]
    pub fn checked_sub(&self, b: &Self) -> Result<Option<Self>> {
        call::checked(Op::Sub, cnum_sub_checked, (self, b))
    }

    /// [`Op::Mul`], or `None` if it has no result in range.
    #[inline]
    pub fn checked_mul(&self, b: &Self) -> Result<Option<Self>> {
        call::checked(Op::Mul, cnum_mul_checked, (self, b))
    }

    /// [`Op::Div`], or `None` if it has no result in range.
    #[inline]
    pub fn checked_div(&self, b: &Self) -> Result<Option<Self>> {
        call::checked(Op::Div, cnum_div_checked, (self, b))
    }

    /// [`Op::Mod`], or `None` if it has no result in range.
    #[inline]
    pub fn checked_rem(&self, b: &Self) -> Result<Option<Self>> {
        call::checked(Op::Mod, cnum_mod_checked, (self, b))
    }

    /// [`Op::Neg`], or `None` if it has no result in range.
    #[inline]
    pub fn checked_neg(&self) -> Result<Option<Self>> {
        call::checked(Op::Neg, cnum_neg_checked, self)
    }

    /// [`Op::Shl`], or `None` if it has no result in range.
    #[inline]
    pub fn checked_shl(&self, b: &Self) -> Result<Option<Self>> {
        call::checked(Op::Shl, cnum_shl_checked, (self, b))
    }

    /// [`Op::Shr`], or `None` if it has no result in range.
    #[inline]
    pub fn checked_shr(&self, b: &Self) -> Result<Option<Self>> {
        call::checked(Op::Shr, cnum_shr_checked, (self, b))
    }

    /// [`Op::Abs`], or `None` if it has no result in range.
    #[inline]
    pub fn checked_abs(&self) -> Result<Option<Self>> {
        call::checked(Op::Abs, cnum_abs_checked, self)
    }

    /// [`Op::Pow`], or `None` if it has no result in range.
    #[inline]
    pub fn checked_pow(&self, b: &Self) -> Result<Option<Self>> {
        call::checked_by_folding(Op::Pow, (self, b))
    }

    /// [`Op::MulPow2`], or `None` if it has no result in range.
    #[inline]
    pub fn checked_mul_pow2(&self, b: &Self) -> Result<Option<Self>> {
        call::checked(Op::MulPow2, cnum_mul_pow2_checked, (self, b))
    }

    /// [`Op::DivFloor`], or `None` if it has no result in range.
    #[inline]
    pub fn checked_div_floor(&self, b: &Self) -> Result<Option<Self>> {
        call::checked(Op::DivFloor, cnum_div_floor_checked, (self, b))
    }

    /// [`Op::ModFloor`], or `None` if it has no result in range.
    #[inline]
    pub fn checked_mod_floor(&self, b: &Self) -> Result<Option<Self>> {
        call::checked(Op::ModFloor, cnum_mod_floor_checked, (self, b))
    }

    /// [`Op::DivEuclid`], or `None` if it has no result in range.
    #[inline]
    pub fn checked_div_euclid(&self, b: &Self) -> Result<Option<Self>> {
        call::checked(Op::DivEuclid, cnum_div_euclid_checked, (self, b))
    }

    /// [`Op::ModEuclid`], or `None` if it has no result in range.
    #[inline]
    pub fn checked_rem_euclid(&self, b: &Self) -> Result<Option<Self>> {
        call::checked(Op::ModEuclid, cnum_mod_euclid_checked, (self, b))
    }

    /// [`Op::DivCeil`], or `None` if it has no result in range.
    #[inline]
    pub fn checked_div_ceil(&self, b: &Self) -> Result<Option<Self>> {
        call::checked(Op::DivCeil, cnum_div_ceil_checked, (self, b))
    }

    /// [`Op::Gcd`], or `None` if it has no result in range.
    #[inline]
    pub fn checked_gcd(&self, b: &Self) -> Result<Option<Self>> {
        call::checked(Op::Gcd, cnum_gcd_checked, (self, b))
    }
}

/// # Overflowing arithmetic
///
/// An uninit operand is [`ErrorKind::Undefined`](crate::ErrorKind::Undefined).
impl Value {
    /// [`Op::Add`], wrapped, and whether it overflowed.
    #[inline]
    pub fn overflowing_add(&self, b: &Self) -> Result<(Self, bool)> {
        call::overflowing(Op::Add, cnum_add_checked, (self, b))
    }

    /// [`Op::Sub`], wrapped, and whether it overflowed.
    #[inline]
    pub fn overflowing_sub(&self, b: &Self) -> Result<(Self, bool)> {
        call::overflowing(Op::Sub, cnum_sub_checked, (self, b))
    }

    /// [`Op::Mul`], wrapped, and whether it overflowed.
    #[inline]
    pub fn overflowing_mul(&self, b: &Self) -> Result<(Self, bool)> {
        call::overflowing(Op::Mul, cnum_mul_checked, (self, b))
    }

    /// [`Op::Div`], wrapped, and whether it overflowed.
    #[inline]
    pub fn overflowing_div(&self, b: &Self) -> Result<(Self, bool)> {
        call::overflowing(Op::Div, cnum_div_checked, (self, b))
    }

    /// [`Op::Mod`], wrapped, and whether it overflowed.
    #[inline]
    pub fn overflowing_rem(&self, b: &Self) -> Result<(Self, bool)> {
        call::overflowing(Op::Mod, cnum_mod_checked, (self, b))
    }

    /// [`Op::Neg`], wrapped, and whether it overflowed.
    #[inline]
    pub fn overflowing_neg(&self) -> Result<(Self, bool)> {
        call::overflowing(Op::Neg, cnum_neg_checked, self)
    }

    /// [`Op::Shl`], wrapped, and whether it overflowed.
    #[inline]
    pub fn overflowing_shl(&self, b: &Self) -> Result<(Self, bool)> {
        call::overflowing(Op::Shl, cnum_shl_checked, (self, b))
    }

    /// [`Op::Shr`], wrapped, and whether it overflowed.
    #[inline]
    pub fn overflowing_shr(&self, b: &Self) -> Result<(Self, bool)> {
        call::overflowing(Op::Shr, cnum_shr_checked, (self, b))
    }

    /// [`Op::Abs`], wrapped, and whether it overflowed.
    #[inline]
    pub fn overflowing_abs(&self) -> Result<(Self, bool)> {
        call::overflowing(Op::Abs, cnum_abs_checked, self)
    }

    /// [`Op::Pow`], wrapped, and whether it overflowed.
    #[inline]
    pub fn overflowing_pow(&self, b: &Self) -> Result<(Self, bool)> {
        call::overflowing(Op::Pow, cnum_pow_checked, (self, b))
    }

    /// [`Op::MulPow2`], wrapped, and whether it overflowed.
    #[inline]
    pub fn overflowing_mul_pow2(&self, b: &Self) -> Result<(Self, bool)> {
        call::overflowing(Op::MulPow2, cnum_mul_pow2_checked, (self, b))
    }

    /// [`Op::DivFloor`], wrapped, and whether it overflowed.
    #[inline]
    pub fn overflowing_div_floor(&self, b: &Self) -> Result<(Self, bool)> {
        call::overflowing(Op::DivFloor, cnum_div_floor_checked, (self, b))
    }

    /// [`Op::ModFloor`], wrapped, and whether it overflowed.
    #[inline]
    pub fn overflowing_mod_floor(&self, b: &Self) -> Result<(Self, bool)> {
        call::overflowing(Op::ModFloor, cnum_mod_floor_checked, (self, b))
    }

    /// [`Op::DivEuclid`], wrapped, and whether it overflowed.
    #[inline]
    pub fn overflowing_div_euclid(&self, b: &Self) -> Result<(Self, bool)> {
        call::overflowing(Op::DivEuclid, cnum_div_euclid_checked, (self, b))
    }

    /// [`Op::ModEuclid`], wrapped, and whether it overflowed.
    #[inline]
    pub fn overflowing_rem_euclid(&self, b: &Self) -> Result<(Self, bool)> {
        call::overflowing(Op::ModEuclid, cnum_mod_euclid_checked, (self, b))
    }

    /// [`Op::DivCeil`], wrapped, and whether it overflowed.
    #[inline]
    pub fn overflowing_div_ceil(&self, b: &Self) -> Result<(Self, bool)> {
        call::overflowing(Op::DivCeil, cnum_div_ceil_checked, (self, b))
    }

    /// [`Op::Gcd`], wrapped, and whether it overflowed.
    #[inline]
    pub fn overflowing_gcd(&self, b: &Self) -> Result<(Self, bool)> {
        call::overflowing(Op::Gcd, cnum_gcd_checked, (self, b))
    }
}

/// # Saturating arithmetic
///
/// Integer remainders, `<<` and `>>` do not saturate.
impl Value {
    /// [`Op::Add`], clamped to the type's range.
    #[inline]
    pub fn saturating_add(&self, b: &Self) -> Result<Self> {
        call::value(Op::Add, cnum_add_saturate, (self, b))
    }

    /// [`Op::Sub`], clamped to the type's range.
    #[inline]
    pub fn saturating_sub(&self, b: &Self) -> Result<Self> {
        call::value(Op::Sub, cnum_sub_saturate, (self, b))
    }

    /// [`Op::Mul`], clamped to the type's range.
    #[inline]
    pub fn saturating_mul(&self, b: &Self) -> Result<Self> {
        call::value(Op::Mul, cnum_mul_saturate, (self, b))
    }

    /// [`Op::Div`], clamped to the type's range.
    #[inline]
    pub fn saturating_div(&self, b: &Self) -> Result<Self> {
        call::value(Op::Div, cnum_div_saturate, (self, b))
    }

    /// [`Op::Neg`], clamped to the type's range.
    #[inline]
    pub fn saturating_neg(&self) -> Result<Self> {
        call::value(Op::Neg, cnum_neg_saturate, self)
    }

    /// [`Op::Abs`], clamped to the type's range.
    #[inline]
    pub fn saturating_abs(&self) -> Result<Self> {
        call::value(Op::Abs, cnum_abs_saturate, self)
    }

    /// [`Op::Pow`], clamped to the type's range.
    #[inline]
    pub fn saturating_pow(&self, b: &Self) -> Result<Self> {
        call::value(Op::Pow, cnum_pow_saturate, (self, b))
    }

    /// [`Op::MulPow2`], clamped to the type's range.
    #[inline]
    pub fn saturating_mul_pow2(&self, b: &Self) -> Result<Self> {
        call::value(Op::MulPow2, cnum_mul_pow2_saturate, (self, b))
    }

    /// [`Op::DivFloor`], clamped to the type's range.
    #[inline]
    pub fn saturating_div_floor(&self, b: &Self) -> Result<Self> {
        call::value(Op::DivFloor, cnum_div_floor_saturate, (self, b))
    }

    /// [`Op::DivEuclid`], clamped to the type's range.
    #[inline]
    pub fn saturating_div_euclid(&self, b: &Self) -> Result<Self> {
        call::value(Op::DivEuclid, cnum_div_euclid_saturate, (self, b))
    }

    /// [`Op::DivCeil`], clamped to the type's range.
    #[inline]
    pub fn saturating_div_ceil(&self, b: &Self) -> Result<Self> {
        call::value(Op::DivCeil, cnum_div_ceil_saturate, (self, b))
    }

    /// [`Op::Gcd`], clamped to the type's range.
    #[inline]
    pub fn saturating_gcd(&self, b: &Self) -> Result<Self> {
        call::value(Op::Gcd, cnum_gcd_saturate, (self, b))
    }
}
