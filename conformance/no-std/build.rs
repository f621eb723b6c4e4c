//! Tells the linker about the microcontroller.

fn main() {
    println!("cargo::rerun-if-changed=memory.x");
    if std::env::var("CARGO_CFG_TARGET_OS").is_ok_and(|os| os == "none") {
        println!("cargo::rustc-link-search={}", env!("CARGO_MANIFEST_DIR"));
        println!("cargo::rustc-link-arg=-Tlink.x");
        // The compiler gives every async function a panic of its own, for a poll after its end.
        // So this program gets the missing symbol, and .ci/no-std reads its machine code instead.
        println!("cargo::rustc-link-arg-bin=async_driver=--defsym=a_path_to_a_panic_remains=main");
    }
}
