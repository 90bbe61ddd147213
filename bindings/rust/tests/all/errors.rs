//! Errors, which are worded late and share their storage.

use std::cell::RefCell;
use std::panic::{RefUnwindSafe, UnwindSafe};
use std::sync::mpsc::{channel, Sender};
use std::thread;

use carbonnum::{evaluate, Error, ErrorKind, Scope, Type, Value};

use crate::{message, value};

const OVERFLOW: &str = "127 + 1 overflows i8, which holds -128 to 127";

fn overflow() -> Error {
    (Value::from(i8::MAX) + 1).unwrap_err()
}

#[test]
fn an_error_is_one_pointer_and_has_the_traits_of_a_plain_struct() {
    fn size<T: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + 'static>() -> usize {
        size_of::<T>()
    }
    assert_eq!(size::<Option<Error>>(), size_of::<usize>());
    assert_eq!(size::<Value>(), 48);
    assert!(size::<Scope>() > 0);
}

#[test]
fn an_error_is_worded_after_its_operands_are_gone() {
    let error = (value("(1 << 300) as u512") / 0).unwrap_err();
    let others: Vec<_> = (0..10).map(|_| value("(3 << 300) as u512")).collect();
    assert!(error.message().starts_with("2037035976"), "{error}");
    assert!(error.message().ends_with("/ 0 divides by zero"), "{error} {others:?}");
}

#[test]
fn nothing_of_a_dropped_error_shows_in_the_next() {
    let failures: [fn() -> Error; 6] = [
        overflow,
        || (-Value::from(i8::MIN)).unwrap_err(),
        || value("1 << 300").mul_add(&value("\"a\""), &value("{.a = 1}")).unwrap_err(),
        || Type::int(0).unwrap_err(),
        || evaluate("fn F(x: i8) -> i8 { return x + 1; } F(127)").unwrap_err(),
        || Error::new(ErrorKind::Limit, "mine").with_fix("less"),
    ];
    let fresh = failures.map(|fail| thread::spawn(move || format!("{:?}", fail())).join().unwrap());
    for (index, fail) in failures.iter().enumerate() {
        for (earlier, is_worded) in failures.iter().flat_map(|fail| [(fail, false), (fail, true)]) {
            let error = earlier();
            assert!(!is_worded || !error.message().is_empty());
            drop(error);
            assert_eq!(format!("{:?}", fail()), fresh[index]);
        }
    }
}

#[test]
fn errors_compare_and_clone_by_what_they_say() {
    assert_eq!(overflow(), Error::new(ErrorKind::Overflow, OVERFLOW));
    assert_eq!(overflow().clone().message(), OVERFLOW);
    assert_ne!(overflow(), (Value::from(i8::MAX) + 2).unwrap_err());
    assert_ne!(overflow(), overflow().with_fix("widen it"));
    let details = format!("kind: Overflow, message: {OVERFLOW:?}, fix: None, location: None");
    assert_eq!(format!("{:?}", overflow()), format!("Error(Details {{ {details} }})"));
}

#[test]
fn threads_word_one_error_at_once() {
    let error = overflow();
    let texts = thread::scope(|threads| {
        [(); 4].map(|()| threads.spawn(|| error.message())).map(|thread| thread.join().unwrap())
    });
    assert_eq!(texts, [OVERFLOW; 4]);
}

#[test]
fn a_thread_that_is_ending_can_still_fail() {
    struct Last(Sender<String>);

    impl Drop for Last {
        fn drop(&mut self) {
            self.0.send(message(Value::from(i8::MAX) + 1)).unwrap();
        }
    }

    thread_local!(static LAST: RefCell<Option<Last>> = const { RefCell::new(None) });
    let (sender, receiver) = channel();
    let work = || {
        LAST.set(Some(Last(sender)));
        drop(overflow());
    };
    thread::spawn(work).join().unwrap();
    assert_eq!(receiver.recv().unwrap(), OVERFLOW);
}
