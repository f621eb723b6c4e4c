//! Support for the tests that the generator emits. Not part of the stable API.
