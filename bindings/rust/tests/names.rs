//! A program may link C code of its own, with any name that does not start with `cnum_`.

#[export_name = "cn_allocate"]
#[used]
static HOSTS_OWN: u32 = 7;

#[test]
fn the_librarys_inner_names_are_free() {
    let wide = carbonnum::evaluate("(1 << 1000) >> 997").unwrap();
    assert_eq!(u32::try_from(wide).unwrap(), std::hint::black_box(HOSTS_OWN) + 1);
}
