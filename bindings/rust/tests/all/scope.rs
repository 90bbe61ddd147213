//! The evaluator: names, diagnostics and limits.

use carbonnum::{evaluate, ErrorKind, Limit, Scope, Value};
use proptest::prelude::*;

#[test]
fn names_last_and_values_outlive_the_scope() {
    let mut scope = Scope::default();
    scope.define("Math.Big", &evaluate("1 << 300").unwrap()).unwrap();
    let error = scope.evaluate("var x: i8 = 100; x = x + x; x = 0;").unwrap_err();
    assert_eq!(error.kind(), ErrorKind::Overflow);
    assert_eq!(scope.evaluate("x"), Ok(100i8.into()));
    assert_eq!(scope.define("x", &Value::default()).unwrap_err().kind(), ErrorKind::Name);
    assert_eq!(scope.define("", &Value::default()).unwrap_err().kind(), ErrorKind::Syntax);
    let big = std::thread::spawn(move || scope.evaluate("Math.Big")).join().unwrap();
    assert_eq!(big, evaluate("1 << 300"));
}

#[test]
fn an_error_says_where_and_how_to_mend_it() {
    let program = "let a: u32 = 1;\n\"é\"; a + (1 as i32)";
    let error = evaluate(program).unwrap_err();
    let location = error.location().unwrap();
    assert_eq!((location.line, location.column), (2, 6));
    assert_eq!(&program[location.span.clone()], "a + (1 as i32)");
    assert!(error.fix().unwrap().contains("as i64"), "{error:?}");

    let boxed: Box<dyn std::error::Error> = error.clone().into();
    assert_eq!(boxed.to_string(), format!("2:6: {}", error.message()));
    let plain = (Value::from(1) / Value::from(0)).unwrap_err();
    assert_eq!((plain.location(), plain.fix()), (None, None));
}

#[test]
fn each_limit_stops_a_program() {
    let program = "Pow(3, 100000) > 0";
    assert_eq!(evaluate(program), Ok(true.into()));
    for limit in [Limit::StatementWork, Limit::ProgramWork, Limit::Memory] {
        let mut scope = Scope::new();
        scope.set_limit(limit, 1000);
        assert_eq!(scope.evaluate(program).unwrap_err().kind(), ErrorKind::Limit, "{limit:?}");
    }
}

#[test]
fn the_deepest_program_fits_the_stack_of_a_rust_thread() {
    for (open, close) in [("(", ")"), ("Abs(", ")"), ("{.a = ", "}")] {
        let nest = |depth| evaluate(&(open.repeat(depth) + "1" + &close.repeat(depth)));
        assert!(nest(250).unwrap().to_string().contains('1'));
        assert_eq!(nest(100_000).unwrap_err().kind(), ErrorKind::Limit);
    }
}

#[test]
fn a_trap_in_a_program_is_an_error() {
    assert_eq!(evaluate("Trap.Add(255 as u8, 1)").unwrap_err().kind(), ErrorKind::Overflow);
}

proptest! {
    #[test]
    fn a_span_slices_the_program(program in r#"[-+(){}.=;"\\ \n\x00019axé€😀]{0,12}"#) {
        if let Err(error) = evaluate(&program) {
            prop_assert!(program.get(error.location().unwrap().span.clone()).is_some());
        }
    }
}
