//! A control: it allocates, so it must not link.

#![cfg_attr(target_os = "none", no_std, no_main)]

extern crate alloc;

fn run() -> Option<()> {
    core::hint::black_box(alloc::vec![0_u8; 8]);
    Some(())
}

panelspec_no_std::main!(run);
