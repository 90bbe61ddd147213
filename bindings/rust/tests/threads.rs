//! A thread frees MPFR's cache when it ends. This is alone in its program, since it counts the
//! whole heap.
#![cfg(all(target_os = "linux", target_env = "gnu"))]

use carbonnum::{evaluate, Op, ParseFlags, Type, Value};

#[repr(C)]
struct Usage([usize; 10]);

extern "C" {
    fn mallinfo2() -> Usage;
}

/// The bytes in use after so many threads, one at a time.
fn usage_after(threads: usize, work: fn()) -> usize {
    for _ in 0..threads {
        std::thread::spawn(work).join().unwrap();
    }
    // SAFETY: It takes nothing, and gives ten `size_t`.
    unsafe { mallinfo2() }.0[7]
}

#[test]
fn a_thread_frees_its_digits_of_pi() {
    let by_text: fn() = || drop(evaluate("Sin(0x1.0p80000 as f256)").unwrap());
    let by_call: fn() = || {
        let angle = Value::parse_as(Type::F256, "0x1.0p80000", ParseFlags::default()).unwrap();
        Op::Sin.apply(&[&angle]).unwrap();
    };
    for work in [by_text, by_call] {
        let before = usage_after(5, work);
        assert!(usage_after(40, work) < before + 20 * 80000 / 8);
    }
}
