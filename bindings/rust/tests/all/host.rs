//! A scope's closures, its settings, its notes and its interrupter.

use std::panic::{catch_unwind, resume_unwind, AssertUnwindSafe};
use std::sync::{mpsc, Arc, Mutex};
use std::thread;

use carbonnum::{evaluate, Error, ErrorKind, Limit, ParseFlags, Result, Rounding, Scope, Value};

use crate::{kind, value};

/// Panics, and prints nothing.
fn blow_up<T>() -> T {
    resume_unwind(Box::new(42))
}

fn payload<T>(work: impl FnOnce() -> T) -> Option<i32> {
    catch_unwind(AssertUnwindSafe(work)).err()?.downcast_ref().copied()
}

#[test]
fn a_function_gets_converted_arguments_and_keeps_its_state() -> Result<()> {
    let (mut scope, mut calls) = (Scope::new(), 0);
    scope.define_function("Math.Mean(a: f32, b: f32) -> f64", |x| (x[0] + x[1])? / 2)?;
    scope.define_function("Next()", move |_| {
        calls += 1;
        Ok(Value::literal(calls))
    })?;
    assert_eq!(scope.evaluate("Math.Mean(1, 2)"), Ok(1.5f64.into()));
    assert_eq!(scope.evaluate("Next() * 10 + Next()"), Ok(Value::literal(12)));
    assert_eq!(kind(scope.evaluate("Math.Mean(1)")), ErrorKind::Type);
    assert!(scope.evaluate("var x: f32; Math.Mean(x, 1)")?.is_uninit());
    Ok(())
}

#[test]
fn overloads_are_tried_in_order_and_arguments_can_be_kept() -> Result<()> {
    let (mut scope, kept) = (Scope::new(), Arc::new(Mutex::new(Vec::new())));
    let store = kept.clone();
    scope.define_function("F(i8)", |_| Value::string("narrow"))?;
    scope.define_function("F(auto)", move |x| {
        store.lock().unwrap().push(x[0].clone());
        evaluate("1 << 400")
    })?;
    assert_eq!(
        [scope.evaluate("F(1)"), scope.evaluate("F(1 << 300)")],
        ["\"narrow\"", "1 << 400"].map(evaluate)
    );
    drop(scope);
    assert_eq!(*kept.lock().unwrap(), [value("1 << 300")]);
    Ok(())
}

#[test]
fn a_closures_error_gets_the_location_of_the_call() -> Result<()> {
    let mut scope = Scope::new();
    let odd = || Error::new(ErrorKind::OutOfRange, "it is odd").with_fix("add one");
    scope.define_function("Half(i8)", move |_| Err(odd()))?;
    scope.define_function("Twice(i8)", |x| x[0] * 2)?;
    let error = scope.evaluate("1 + Half(3)").unwrap_err();
    assert_eq!((error.kind(), error.fix()), (ErrorKind::OutOfRange, Some("add one")));
    assert_eq!(error.to_string(), "1:5: it is odd");
    let error = scope.evaluate("Twice(100)").unwrap_err();
    assert_eq!(
        (error.message(), error.fix()),
        ("100 * 2 overflows i8, which holds -128 to 127", None)
    );
    Ok(())
}

#[test]
fn a_panic_goes_on_past_c_and_its_statement_changes_nothing() -> Result<()> {
    let mut scope = Scope::new();
    scope.define_function("Boom() -> i32", |_| blow_up())?;
    scope.set_resolver(|name| if name == "Bang" { blow_up() } else { Ok(None) });
    scope.evaluate("var x: i32 = 1; fn Deep() -> i32 { return Boom(); }")?;
    for call in
        ["Boom()", "Bang", "Deep()", "if true then 5 else Boom()", "if true then 5 else Bang"]
    {
        let program = format!("x = 2; x = {call}; x = 3;");
        assert_eq!(payload(|| scope.evaluate(&program)), Some(42), "{call}");
        assert_eq!(scope.evaluate("x"), Ok(2.into()), "{call}");
        let program = format!("let y: auto = {call};");
        assert_eq!(payload(|| scope.evaluate(&program)), Some(42), "{call}");
        assert_eq!(kind(scope.evaluate("y")), ErrorKind::Name, "{call}");
    }
    for signature in ["G(Bang)", "G(Int(if true then 8 else Boom()))"] {
        assert_eq!(payload(|| scope.define_function(signature, |_| Ok(1.into()))), Some(42));
        assert_eq!(kind(scope.evaluate("G(1)")), ErrorKind::Name, "{signature}");
    }
    Ok(())
}

#[test]
fn a_closure_lives_as_long_as_its_scope_may_call_it() -> Result<()> {
    let (mut scope, witness) = (Scope::new(), Arc::new(()));
    let function = |held: Arc<()>| move |_: &[&Value]| Ok(Arc::strong_count(&held).into());
    let resolver = |held: Arc<()>| move |_: &str| Ok(Some(Arc::strong_count(&held).into()));
    assert_eq!(kind(scope.define_function("F(", function(witness.clone()))), ErrorKind::Syntax);
    scope.define_function("F()", function(witness.clone()))?;
    scope.set_resolver(resolver(witness.clone()));
    scope.set_resolver(resolver(witness.clone()));
    let counts = thread::spawn(move || scope.evaluate("F() * 10 + Anything")).join().unwrap();
    assert_eq!((counts, Arc::strong_count(&witness)), (Ok(33usize.into()), 1));
    Ok(())
}

#[test]
fn a_resolver_is_asked_once_for_each_name_that_it_knows() -> Result<()> {
    let (mut scope, (sender, asked)) = (Scope::new(), mpsc::channel());
    scope.set_resolver(move |name| {
        sender.send(name.to_owned()).unwrap();
        match name {
            "Width" | "Target.Bits" => Ok(Some(Value::literal(64))),
            "Secret" => Err(Error::new(ErrorKind::Name, "Secret is private")),
            _ => Ok(None),
        }
    });
    assert_eq!(scope.evaluate("Width + Width"), Ok(Value::literal(128)));
    assert_eq!(scope.evaluate("Sin(0 as f32)"), Ok(0f32.into()));
    assert_eq!(asked.try_iter().collect::<Vec<_>>(), ["Width", "Sin"]);
    assert_eq!(scope.evaluate("namespace Target; Target.Bits"), Ok(Value::literal(64)));
    assert_eq!(scope.evaluate(" Secret").unwrap_err().to_string(), "1:2: Secret is private");
    assert_eq!(kind(scope.evaluate("Other")), ErrorKind::Name);
    Ok(())
}

#[test]
fn a_scope_has_an_environment_and_a_spelling() -> Result<()> {
    let mut scope = Scope::new();
    scope.set_env(Rounding::Down.into());
    assert_eq!(scope.evaluate("0.1 as f32"), Ok(0.099999994f32.into()));
    scope.set_spelling(ParseFlags::C)?;
    assert_eq!(kind(scope.set_spelling(ParseFlags::IEEE_RANGE)), ErrorKind::InvalidArgument);
    assert_eq!(scope.evaluate("017"), Ok(Value::literal(15)));
    Ok(())
}

#[test]
fn warnings_are_those_of_the_latest_program() -> Result<()> {
    let mut scope = Scope::new();
    assert_eq!(scope.evaluate("1;\n2^64"), Ok(Value::literal(66)));
    let [warning] = &scope.warnings()[..] else { panic!("{:?}", scope.warnings()) };
    assert_eq!((warning.kind(), warning.location().map(|at| at.line)), ("xor-as-power", Some(2)));
    assert!(warning.to_string().ends_with(warning.message()) && warning.fix().is_some());
    scope.evaluate("1")?;
    assert_eq!(scope.warnings(), []);
    Ok(())
}

#[test]
fn an_error_lists_the_calls_that_led_to_it() {
    let program = "fn A(x: i8) -> i8 { return x + 1; }\nfn B() -> i8 { return A(127); }\nB()";
    let error = evaluate(program).unwrap_err();
    let calls = error.calls().iter().map(|call| (call.kind(), call.location().unwrap().line));
    assert_eq!(calls.collect::<Vec<_>>(), [("call", 2), ("call", 3)]);
    assert_eq!(error.location().unwrap().line, 1);
    assert_eq!(evaluate("1 / 0").unwrap_err().calls(), []);
}

#[test]
fn another_thread_interrupts_an_endless_program() -> Result<()> {
    let (mut scope, (sender, started)) = (Scope::new(), mpsc::channel());
    scope.set_limit(Limit::StatementWork, u64::MAX);
    scope.set_limit(Limit::ProgramWork, u64::MAX);
    scope.define_function("Start()", move |_| Ok(sender.send(()).is_ok().into()))?;
    let interrupter = scope.interrupter();
    interrupter.interrupt();
    scope.evaluate("fn F(n: i32) -> i32 { return if n == 0 then 0 else F(n - 1) + F(n - 1); }")?;

    let stopper = interrupter.clone();
    let thread = thread::spawn(move || started.recv().map(|()| stopper.interrupt()));
    let error = scope.evaluate("Start(); F(40)").unwrap_err();
    thread.join().unwrap().unwrap();
    assert!(error.kind() == ErrorKind::Limit && error.message().contains("interrupt"), "{error}");
    assert_eq!(scope.evaluate("F(3)"), Ok(0.into()));
    drop(scope);
    interrupter.interrupt();
    Ok(())
}
