//! One array as C takes it: a whole number of little-endian elements of a sized type.

use std::borrow::Cow;
use std::ffi::c_void;

use super::element::private::Layout;
use super::{Array, ArrayMut};
use crate::{Error, ErrorKind, Kind, Result, Type, Value};

#[derive(Clone, Copy)]
pub(super) struct Shape {
    pub ty: Type,
    /// The bytes of one element, and those from its start to the next one's.
    size: usize,
    pub stride: usize,
    pub count: usize,
}

impl Shape {
    fn new(Layout { ty, stride, .. }: Layout, len: usize) -> Result<Self> {
        let Some(width) = ty.width().filter(|_| ty.kind() != Kind::Pointer) else {
            let message = format!("an array holds sized numbers or bool, not {ty}");
            return Err(Error::new(ErrorKind::Type, message));
        };
        let size = width.div_ceil(8) as usize;
        let stride = stride.unwrap_or(size);
        if stride < size {
            let message = format!("a stride of {stride} is less than the {size} bytes of {ty}");
            return Err(Error::misuse(message));
        }
        let count = len / stride;
        if count * stride != len {
            let message = format!("{len} bytes are no whole number of {stride}-byte elements");
            return Err(Error::misuse(message));
        }
        Ok(Self { ty, size, stride, count })
    }

    /// Turns big-endian elements into little-endian ones, and back.
    fn reverse(self, bytes: &mut [u8]) {
        bytes.chunks_exact_mut(self.stride).for_each(<[u8]>::reverse);
    }
}

pub(super) struct Input<'a> {
    pub shape: Shape,
    bytes: Cow<'a, [u8]>,
}

impl<'a> Input<'a> {
    pub fn of(array: &'a (impl Array + ?Sized)) -> Result<Self> {
        let (layout, bytes) = array.bytes();
        let (shape, mut bytes) = (Shape::new(layout, bytes.len())?, Cow::Borrowed(bytes));
        if layout.is_reversed {
            shape.reverse(bytes.to_mut());
        }
        Ok(Self { shape, bytes })
    }

    pub fn start(&self) -> *const c_void {
        self.bytes.as_ptr().cast()
    }

    /// The stride for C, which is 0 where one element stands for all.
    pub fn step(&self) -> usize {
        if self.shape.count == 1 {
            0
        } else {
            self.shape.stride
        }
    }

    pub fn element(&self, index: usize) -> Result<Value> {
        Value::from_le_bytes(self.shape.ty, &self.bytes[index * self.step()..][..self.shape.size])
    }
}

pub(super) struct Output<'a> {
    pub shape: Shape,
    is_reversed: bool,
    bytes: &'a mut [u8],
}

impl<'a> Output<'a> {
    pub fn of(array: &'a mut (impl ArrayMut + ?Sized)) -> Result<Self> {
        // SAFETY: Only `write` lends the bytes, as a raw pointer. Whoever writes through that must
        // store values of the array's type.
        let (layout, bytes) = unsafe { array.bytes_mut() };
        Ok(Self { shape: Shape::new(layout, bytes.len())?, is_reversed: layout.is_reversed, bytes })
    }

    /// Lets C write any of the elements. Those that it leaves keep their values.
    pub fn write<T>(&mut self, work: impl FnOnce(*mut c_void) -> T) -> T {
        self.swap_order();
        let result = work(self.bytes.as_mut_ptr().cast());
        self.swap_order();
        result
    }

    fn swap_order(&mut self) {
        if self.is_reversed {
            self.shape.reverse(self.bytes);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::super::element::private::{Read, Write};
    use super::super::fold_each;
    use super::*;
    use crate::{Op, Policy};

    /// What a slice of `u16` is on a big-endian host.
    struct BigEndian(Vec<u8>);

    const LAYOUT: Layout = Layout { ty: Type::U16, stride: None, is_reversed: true };

    impl Read for BigEndian {
        fn bytes(&self) -> (Layout, &[u8]) {
            (LAYOUT, &self.0)
        }
    }

    impl Write for BigEndian {
        unsafe fn bytes_mut(&mut self) -> (Layout, &mut [u8]) {
            (LAYOUT, &mut self.0)
        }
    }

    #[test]
    fn big_endian_elements_go_in_and_out_and_those_not_written_stay() {
        let array = |words: &[u16]| BigEndian(words.iter().flat_map(|n| n.to_be_bytes()).collect());
        let (mut out, a, b) = (array(&[0x0102; 3]), array(&[0x00FF, 0xFFFF, 1]), array(&[0x0201]));
        let error = fold_each(&mut out, Op::Add, Policy::Trap, &[&a, &b]).unwrap_err();
        assert!(error.message().starts_with("element 1: 65535 + 513 overflows"), "{error}");
        assert_eq!(out.0, array(&[0x0300, 0x0102, 0x0102]).0);
    }
}
