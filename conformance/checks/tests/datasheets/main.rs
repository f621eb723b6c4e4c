//! The generated crate, held against the datasheets' own words and worked values. The generated
//! harness can only show that the code matches the specs; these were written from the datasheets.

mod limits;
mod other_makers;
mod registers;
mod timings;

/// What a user sees when the compiler refuses their code.
#[test]
#[ignore = "builds a crate of its own"]
fn wrong_use_does_not_compile() {
    trybuild::TestCases::new().compile_fail("tests/datasheets/rejected/*.rs");
}
